import type { Line } from "../../ass/line.ts";
import { anchorOf, type Bounds, type Point } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import type { PlacedCell } from "../../layout/cell.ts";
import { layoutSize } from "../../layout/setting.ts";
import { findTags } from "../tags/read.ts";
import { borderUnit } from "./plates.ts";

/** Whether a line's Effect field makes it a banner or a scroll. */
export function scrolls(line: Line): boolean {
  return /^(Banner|Scroll up|Scroll down);/.test(line.effect);
}

/** Whether libass moves this line out of the way of others. */
function canCollide(line: Line): boolean {
  return !line.comment && line.duration > 0 && !scrolls(line) && findTags(line.rawText, "pos move org t").length === 0;
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

/** Where a line ends up among those that it collides with. */
export interface Collision {
  /** The `\pos` that holds it there. */
  readonly position: Point;
  readonly isPushed: boolean;
  /** The lines that it pushes aside. */
  readonly pushes: Line[];
}

interface Occupant extends Bounds, Collision {
  readonly line: Line;
}

/** Moves a line past those that show already. libass does this in whole pixels of the picture. */
function settle(line: Line, shown: readonly Occupant[]): Occupant {
  const layout = line.layoutAt(0);
  const { box, cells, rows, anchor, flow } = layout;
  const size = layoutSize(flow.setting);
  const scale = { x: size.width / flow.setting.meta.playResX, y: size.height / flow.setting.meta.playResY };
  const border = (some: readonly PlacedCell[], axis: "x" | "y"): number => {
    const widest = some.reduce((most, cell) => Math.max(most, cell.isTrimmed ? 0 : cell.run.state[`${axis}bord`]), 0);
    return Math.round(widest * borderUnit(layout)[axis] * scale[axis]);
  };
  const [above, below] = [rows[0], rows[rows.length - 1]].map(({ start, end }) => border(cells.slice(start, end), "y"));
  const left = Math.round(box.left * scale.x) - border(cells, "x");
  const right = left + Math.round((box.right - box.left) * scale.x) + 2 * border(cells, "x");
  const natural = Math.trunc(box.top * scale.y - above + 1e-6);
  const height = cells[0].isFiller ? 0 : Math.trunc((box.bottom - box.top) * scale.y + above + below + 1e-6);
  const movesUp = anchorOf(layout.evaluation.line.alignment).y === 1;
  const inOrder = shown.toSorted((a, b) => a.top - b.top);
  let top = natural;
  for (const other of movesUp ? inOrder.reverse() : inOrder) {
    if (!overlaps({ left, top, right, bottom: top + height }, other)) continue;
    top = movesUp ? other.top - height : other.bottom;
    other.pushes.push(line);
  }
  const position = { x: anchor.x, y: anchor.y + (top - natural) / scale.y };
  return { line, left, top, right, bottom: top + height, position, isPushed: top !== natural, pushes: [] };
}

/** Plays lines of one layer through, in the order they appear. */
function play(lines: readonly Line[]): Occupant[] {
  let shown: Occupant[] = [];
  return lines.map((line) => {
    shown = shown.filter((other) => other.line.endTime > line.startTime);
    shown.push(settle(line, shown));
    return shown[shown.length - 1];
  });
}

/** Finds how a line pushes or is pushed when the file plays from its start. Only lines that share time are laid out. */
export function collisionsAmong(lines: readonly Line[]): (line: Line) => Collision | undefined {
  const scenes = lazy(() => {
    const byEvent = new Map<Line["event"], () => Occupant[]>();
    let [scene, end, played] = [[] as Line[], 0, (): Occupant[] => []];
    for (const line of lines.filter(canCollide).sort((a, b) => a.layer - b.layer || a.startTime - b.startTime)) {
      if (line.layer !== scene[0]?.layer || line.startTime >= end) {
        const own: Line[] = [];
        [scene, end, played] = [own, 0, lazy(() => (own.length > 1 ? play(own) : []))];
      }
      scene.push(line);
      end = Math.max(end, line.endTime);
      byEvent.set(line.event, played);
    }
    return byEvent;
  });
  return (line) => {
    const played = canCollide(line) ? scenes().get(line.event)?.() : undefined;
    return played?.find((each) => each.line.event === line.event && (each.isPushed || each.pushes.length > 0));
  };
}
