import { anchorOf, type Bounds } from "../../base/geometry.ts";
import type { EventFields } from "../../format/event.ts";
import { stopsCollisions } from "../../format/tags/slots.ts";
import { parseText } from "../../format/tags/text.ts";
import type { CellRow, PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { layoutSize } from "../../layout/setting.ts";
import { scrollOf } from "./scroll.ts";

/** The room that a line claims before it is pushed, in whole pixels of the picture. */
export interface CollisionBox extends Bounds {
  /** Whether it gives way upwards, as a line that is aligned to the bottom does. Others go down. */
  readonly movesUp: boolean;
  /** Pixels of the picture to one script pixel, downwards. */
  readonly scaleY: number;
}

/** Keeps a sum that should be whole from falling to the number below. */
const EPSILON = 1e-6;

/** Whether libass moves a line out of the way of others, and others out of its way. This needs no fonts. */
export function canCollide({ startTime, endTime, effect, text }: Readonly<EventFields>): boolean {
  if (endTime <= startTime || scrollOf(effect)) return false;
  const hasStop = (some: string): boolean =>
    parseText(some).some((part) => part.type === "tags" && part.tags.some(stopsCollisions));
  // A position is nearly always in the first block, which saves reading the rest.
  return !hasStop(text.slice(0, text.indexOf("}") + 1)) && !hasStop(text);
}

/** The cells whose borders count. Trimmed spaces do only in a row that has nothing else. */
function measuredCells({ cells }: Layout, { start, end }: CellRow): readonly PlacedCell[] {
  const row = cells.slice(start, end);
  const kept = row.filter((cell) => !cell.isTrimmed);
  return kept.length > 0 ? kept : row;
}

/** A line's box with its borders, as libass rounds it. Shadow, blur and rotation do not count. Undefined if it is empty. */
export function collisionBox(layout: Layout): CollisionBox | undefined {
  const { box, cells, flow } = layout;
  if (cells.every((cell) => cell.isFiller)) return undefined;
  const { meta } = flow.setting;
  const size = layoutSize(flow.setting);
  const scale = { x: size.width / meta.playResX, y: size.height / meta.playResY };
  const border = (some: readonly PlacedCell[], axis: "x" | "y"): number => {
    const widest = some.reduce((most, cell) => Math.max(most, cell.run.state[`${axis}bord`]), 0);
    return Math.round(widest * (meta.scaledBorderAndShadow ? scale[axis] : 1));
  };
  const rows = layout.rows.map((row) => measuredCells(layout, row));
  const above = border(rows[0], "y");
  const below = border(rows[rows.length - 1], "y");
  const beside = border(rows.flat(), "x");

  const left = Math.trunc(box.left * scale.x - beside + 0.5);
  const width = Math.trunc((box.right - box.left) * scale.x + 2 * beside + 0.5);
  const exactTop = box.top * scale.y - above;
  const top = Math.trunc(exactTop + Math.sign(exactTop) * EPSILON);
  const height = Math.trunc((box.bottom - box.top) * scale.y + above + below + EPSILON);
  if (width <= 0 || height <= 0) return undefined;
  const movesUp = anchorOf(layout.evaluation.line.alignment).y === 1;
  return { left, top, right: left + width, bottom: top + height, movesUp, scaleY: scale.y };
}
