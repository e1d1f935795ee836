// Places on a piece's letters for things to start from or land on. They count from its centre, as a shape's `at` does.
import type { Cue, Point, Shape, StagedPiece } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/** How many places are kept for each square of the font's size, and the most for one piece. */
const DENSITY = 60;
const MOST = 600;

/** A place on the letters' edge. */
export interface EdgePoint extends Point {
  /** One step out of the ink. */
  readonly outward: Point;
}

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

/** How long a piece is in font sizes, for the number of things that it takes to cover it. */
export function lengthInSizes({ piece, along, size }: StagedPiece): number {
  return clamp((along.y === 0 ? piece.width : piece.height) / size, 0.5, 12);
}

/** One step up the screen, in the piece's own box. Flames rise and snow falls that way, however the line is turned. */
export function skyward({ along, forward }: StagedPiece): Point {
  const turn = Math.atan2(along.y, along.x) - Math.atan2(forward.y, forward.x);
  const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return { x: rounded(Math.sin(turn)), y: rounded(-Math.cos(turn)) };
}

const countFor = (cue: Cue): number => Math.min(MOST, Math.ceil(DENSITY * lengthInSizes(cue)));

/** Places spread evenly through the ink. There is always one. */
export function inkPoints(cue: Cue): readonly Point[] {
  return cue.once("ink points", () => {
    const outline = cue.outline();
    const points = outline.isEmpty() ? [] : outline.pointsInside(countFor(cue));
    return points.length > 0 ? points : [{ x: 0, y: 0 }];
  });
}

/** Places spread evenly along an outline. Those that lie within the ink, where strokes overlap, are left out. */
function edgesOf(outline: Shape, count: number, step: number): EdgePoint[] {
  return outline.pointsOnOutline(count).flatMap(({ x, y, tangent }) => {
    // Fonts wind their contours either way, so both sides are tried.
    const sides = [1, -1].map((side) => ({ x: side * tangent.y, y: -side * tangent.x }));
    const outward = sides.find((side) => !outline.contains(x + side.x * step, y + side.y * step));
    return outward ? [{ x, y, outward }] : [];
  });
}

/** Places spread evenly along the letters' edge. There is always one. */
export function edgePoints(cue: Cue): readonly EdgePoint[] {
  return cue.once("edge points", () => {
    const outline = cue.outline();
    const points = outline.isEmpty() ? [] : edgesOf(outline, countFor(cue), cue.size / 200);
    return points.length > 0 ? points : [{ x: 0, y: 0, outward: { x: 0, y: -1 } }];
  });
}

/** The length, in font sizes, of what is sung in one beat. A word or a line has several. */
export const beatLength = (cue: StagedPiece): number =>
  Math.max(0.5, lengthInSizes(cue) / Math.max(1, cue.beats.length));

/** Those of some places that are in the syllable that is sung at a time, or all if none is. They keep their order. */
export function sungPoints<T extends Point>(cue: StagedPiece, points: readonly T[], time: number): readonly T[] {
  const { beats, along, sungAt } = cue;
  if (beats.length < 2) return points;
  const beat = beats.find(({ endTime }) => time < endTime) ?? beats[beats.length - 1];
  const distances = points.map((point) => dot(point, along));
  const first = Math.min(...distances);
  const last = Math.max(...distances);
  const from = lerp(first, last, sungAt(beat.startTime));
  const to = lerp(first, last, sungAt(beat.endTime));
  const within = points.filter((_, i) => distances[i] >= from && distances[i] <= to);
  return within.length > 0 ? within : points;
}
