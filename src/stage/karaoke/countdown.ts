// Dots that count down to a line's first syllable.
import type { Ass } from "../../ass/ass.ts";
import { type Bounds, boundsAround, overlaps, type Point } from "../../base/geometry.ts";
import { sungSpan } from "../../effect/song/timeline.ts";
import { moveBounds } from "../../layout/rows.ts";
import { Shape } from "../../shape/shape.ts";
import { shapeBody } from "../draw/body.ts";
import { play } from "../draw/play.ts";
import { mergeMotions, motionOf } from "../pose/tracks.ts";
import { span } from "./phases.ts";
import type { Room } from "./room.ts";
import type { StagedPiece } from "./types.ts";

/** The dots, from the last to go. */
const DOTS = [0, 1, 2];
/** A dot's width, and the step from one to the next, as shares of the font's size. */
const DOT = 0.26;
const STEP = 0.46;
/** How far the dots reach from the text, in the same measure. */
export const COUNTDOWN_LENGTH = STEP * DOTS.length + DOT;
/** The milliseconds from one dot's going to the next one's, and the fewest that still read as a count. */
const BEAT = 1000;
const SHORTEST_BEAT = 200;

/** What a line's dots must reckon with. */
export interface Countdown {
  /** Where the other lines on screen are. */
  readonly others: readonly Bounds[];
  /** Whether another line counts down to the same moment, so that this one need not if it has no room ahead of it. */
  readonly isOptional: boolean;
}

/** The places that the dots can have in their piece's box, the best first: ahead of the text, over, behind and under it. */
function placesOf({ piece, line, size, along }: StagedPiece): Point[][] {
  const step = STEP * size;
  const start = -(along.y ? piece.height : piece.width) / 2;
  const { width, height } = line.rows[piece.rowI];
  const end = start + (along.y ? height : width);
  const row = (from: number, aside: number): Point[] =>
    DOTS.map((i) => (along.y ? { x: aside, y: from + i * step } : { x: along.x * (from + i * step), y: aside }));
  const boxes = [line, ...line.rubies];
  const near = Math.min(...boxes.map((box) => (along.y ? box.left - piece.center : box.top - piece.middle)));
  const far = Math.max(...boxes.map((box) => (along.y ? box.right - piece.center : box.bottom - piece.middle)));
  return [
    row(start - DOTS.length * step, 0).reverse(),
    row(start + step / 2, near - step / 2),
    row(end + step, 0),
    row(start + step / 2, far + step / 2),
  ];
}

/** Where some dots are on screen. */
function boxOf(points: readonly Point[], { piece, size }: StagedPiece, shift: Point): Bounds {
  const radius = (DOT * size) / 2;
  const centers = points.map(({ x, y }) => piece.toScreen({ x: piece.center + x, y: piece.middle + y }));
  const { left, top, right, bottom } = moveBounds(boundsAround(centers), shift.x, shift.y);
  return { left: left - radius, top: top - radius, right: right + radius, bottom: bottom + radius };
}

/** The first place that is in the frame and clear of other lines, or failing that in the frame. */
function placeOf({ meta }: Ass, staged: StagedPiece, { shift }: Room, { others, isOptional }: Countdown): Point[] {
  const places = placesOf(staged);
  const isInFrame = (points: readonly Point[]): boolean => {
    const { left, top, right, bottom } = boxOf(points, staged, shift);
    return left >= 0 && top >= 0 && right <= meta.playResX && bottom <= meta.playResY;
  };
  const isClear = (points: readonly Point[]): boolean =>
    isInFrame(points) && !others.some((other) => overlaps(boxOf(points, staged, shift), other));
  if (isOptional) return isClear(places[0]) ? places[0] : [];
  return places.find(isClear) ?? places.find(isInFrame) ?? places[0];
}

/** Draws the dots in the look of a line's first piece. */
export function drawCountdown(io: Ass, first: StagedPiece, room: Room, countdown: Countdown): void {
  const { piece, line, size, look, stay } = first;
  const sungAt = Math.min(sungSpan(line).startTime, line.endTime);
  const beat = Math.min(BEAT, (sungAt - stay.startTime) / DOTS.length);
  if (beat < SHORTEST_BEAT) return;
  const dot = Shape.ellipse(DOT * size);
  placeOf(io, first, room, countdown).forEach((at, i) => {
    const { startTime, endTime } = span(stay.startTime, sungAt - i * beat);
    const motion = mergeMotions([
      motionOf({ scale: [0.3, 1], opacity: [0, 1] }, span(startTime, startTime + beat * 0.4), "outQuad"),
      motionOf({ scale: [1, 1.3, 0.2], opacity: [1, 1, 0] }, span(endTime - beat * 0.25, endTime)),
    ]);
    const job = { io, startTime, endTime, motion, dress: { look, inherits: true }, shift: room.shift };
    play(shapeBody(dot, { line, on: piece, at }), { ...job, tolerance: size * 0.01 });
  });
}
