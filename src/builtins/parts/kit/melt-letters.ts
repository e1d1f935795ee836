import { type Cue, type Look, type Pose, Shape, type StagedLetter, type TimeSpan } from "kirafx";
import { stepsOf } from "./drawing-steps.ts";
import { type Form, formOf, melt } from "./melt.ts";

/** In-betweens are made at this many even places, so that pieces with different times can share them. */
const PLACES = 32;

/**
 * Gives the shape at any fraction of the way between two drawings, such as letters' keys. Each is worked out once in a
 * run, and from the drawing's text alone, so it is the same whichever line asks first.
 */
export function melting({ once, size }: Cue, from: string, to: string, scale = size): (t: number) => Shape {
  const form = (key: string): Form => once("form", () => formOf(Shape.parse(key), scale), `${scale} ${key}`);
  const known = once("melted", () => new Map<number, Shape>(), `${scale} ${from} into ${to}`);
  return (t) => {
    const place = Math.round(t * PLACES);
    const shape = known.get(place) ?? melt(form(from), form(to), place / PLACES, scale);
    known.set(place, shape);
    return shape;
  };
}

/** Gives a piece's letters, all in place, at any fraction of the way from a drawing each to themselves. */
export function lettersFrom(cue: Cue, seedOf: (letter: StagedLetter) => string): (t: number) => Shape {
  const letters = cue
    .letters()
    .map((letter) => ({ x: letter.x, y: letter.y, at: melting(cue, seedOf(letter), letter.key) }));
  return (t) => Shape.concat(letters.map(({ x, y, at }) => at(t).move(x, y)));
}

/** What stands in for the text while it melts. Each function is given the progress through the span. */
export interface Melting {
  shapeAt(progress: number): Shape;
  /** How much of the accent is in its fill, from 0 to 1. */
  tintAt(progress: number): number;
  /** A pose that goes on smoothly within the step whose middle is at `step`. */
  poseAt?(progress: number, step: number): Pose;
  /** The most drawings that it may take. */
  readonly most: number;
}

/** Shows drawings in turn in place of the text. */
export function standInSteps(cue: Cue, span: TimeSpan, { shapeAt, tintAt, poseAt, most }: Melting): void {
  const { accent: color } = cue;
  const duration = span.endTime - span.startTime;
  for (const { startTime, endTime, progress } of stepsOf(span, most)) {
    const tint = tintAt(progress);
    // A gradient that is tinted right through would be many drawings of one colour.
    const look: Look = tint >= 1 ? { fill: color, shine: false } : { shine: false };
    cue.standIn(shapeAt(progress), {
      startTime,
      endTime,
      look,
      origin: { x: 0, y: 0 },
      pose: (_, elapsed) => ({ color, tint, ...poseAt?.((startTime + elapsed - span.startTime) / duration, progress) }),
    });
  }
}
