// What an event draws: text, one drawing, or several drawings in a row that lie on top of each other.
import type { Piece } from "../../ass/piece.ts";
import type { Point } from "../../base/geometry.ts";
import { memo } from "../../base/memo.ts";
import { oncePer } from "../../base/once-per.ts";
import type { Color } from "../../color/color.ts";
import type { Style } from "../../format/style.ts";
import { formatTags } from "../../format/tags/format-tags.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import type { Shape } from "../../shape/shape.ts";
import type { Patch } from "../look/paint.ts";
import { cellsOf } from "./slices.ts";

/** A stretch of an event's text that has one colour. */
export interface ArtRun {
  readonly text: string;
  /** Its own colour, if it is a patch of a pattern. */
  readonly color?: Color;
  /** Its place among the patches that it was made from. */
  readonly i: number;
}

export interface Art {
  /** The tags that it always needs. */
  readonly tags: string;
  readonly runs: readonly ArtRun[];
  /** The `\fscx` and `\fscy` at which it has the size of the body's outline. */
  readonly scale: Point;
  /** The point of the body that `\pos` places. */
  readonly position: Point;
  /** The style that its tags count from, if a `\r` has changed that. */
  readonly style?: Style;
}

const FONT_TAGS = new Set<Tag["name"]>(["r", "fn", "fs", "fsp", "fe", "b", "i", "u", "s"]);
const FULL_SIZE: Point = { x: 100, y: 100 };
const ORIGIN: Point = { x: 0, y: 0 };

/** A piece as text. Undefined if tags in its midst, such as those that join Arabic letters, would undo a pose's. */
export function textArt(piece: Piece, pivot: Point): Art | undefined {
  const parts = parseText(piece.styledText);
  const opening = parts[0]?.type === "tags" ? parts[0].tags : [];
  const rest = parts[0]?.type === "tags" ? parts.slice(1) : parts;
  // A change of the secondary alpha only ends a run, as the karaoke tag in its place did.
  const isPlain = rest.every(
    (part) => part.type === "text" || (part.type === "tags" && part.tags.every(({ name }) => name === "2a")),
  );
  const [{ run }] = cellsOf(piece);
  if (!isPlain || run.drawing) return undefined;
  const font = opening.filter(({ name }) => FONT_TAGS.has(name));
  return {
    tags: `\\an5${piece.text.includes(" ") ? "\\q2" : ""}${formatTags(font)}`,
    runs: [{ text: formatText(rest), i: 0 }],
    scale: { x: run.state.fscx, y: run.state.fscy },
    position: { x: piece.center - pivot.x, y: piece.middle - pivot.y },
    style: font.some(({ name }) => name === "r") ? run.state.style : undefined,
  };
}

const drawingArt = (runs: readonly ArtRun[], scale: number): Art | undefined =>
  runs.length > 0 ? { tags: `\\an7\\p${scale}`, runs, scale: FULL_SIZE, position: ORIGIN } : undefined;

const artsOf = /* @__PURE__ */ oncePer((_: Shape) => new Map<number, Art | undefined>());

/** A shape in whole numbers, for `\p` of `scale`. That halves the file, and VSFilter draws it as libass does. */
export function shapeArt(shape: Shape, scale: number): Art | undefined {
  const make = (): Art | undefined =>
    drawingArt(shape.isEmpty() ? [] : [{ text: shape.toString({ decimals: 0, scale }), i: 0 }], scale);
  return memo(artsOf(shape), scale, make);
}

/** A contour on a grid, without the points that add nothing there. Cutting leaves many along each cut. */
function onGrid(points: readonly number[], unit: number): Point[] {
  const kept: Point[] = [];
  for (let i = 0; i < points.length; i += 2) {
    const x = Math.round(points[i] * unit);
    const y = Math.round(points[i + 1] * unit);
    for (; kept.length >= 2; kept.pop()) {
      const a = kept[kept.length - 2];
      const b = kept[kept.length - 1];
      if ((b.x - a.x) * (y - a.y) !== (b.y - a.y) * (x - a.x)) break;
    }
    if (kept.at(-1)?.x !== x || kept.at(-1)?.y !== y) kept.push({ x, y });
  }
  return kept;
}

function extent(contours: readonly Point[][], axis: "x" | "y"): number {
  let least = Infinity;
  let most = -Infinity;
  for (const points of contours) {
    for (const point of points) {
      const value = axis === "x" ? point.x : point.y;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return most - least;
}

/**
 * Patches as the drawings of one event. libass sets drawings side by side on a baseline, each as wide and high as its
 * points reach, so each is moved back by the widths before it, and up by what it lacks of the greatest height.
 */
export function patchArt(patches: readonly Patch[], scale: number): Art | undefined {
  const unit = 2 ** (scale - 1);
  const gridded = patches.map(({ polygons, color }, i) => {
    const contours = polygons.map((points) => onGrid(points, unit)).filter(({ length }) => length >= 3);
    return { contours, color, i, height: extent(contours, "y") };
  });
  const inked = gridded.filter(({ contours }) => contours.length > 0);
  const greatest = inked.reduce((most, { height }) => Math.max(most, height), 0);
  let pen = 0;
  const runs = inked.map(({ contours, color, i, height }) => {
    const spell = ({ x, y }: Point): string => `${x - pen} ${y - greatest + height}`;
    const text = contours.map(([first, ...rest]) => `m ${spell(first)} l ${rest.map(spell).join(" ")}`).join(" ");
    pen += extent(contours, "x");
    return { text, color, i };
  });
  return drawingArt(runs, scale);
}
