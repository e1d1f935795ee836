import { ass, moveAlong, type Point, type Shape, type TimedText, type Times } from "kirafx";
import type { Drawing } from "./drawing.ts";

/** A straight, even flight. It takes all of its line's time unless it says when. */
export interface Glide {
  readonly from: Point;
  readonly to: Point;
  readonly during?: Times;
}

/** How a note is drawn during one span. */
export interface Pose {
  /** Override tags, which come after the source's own. Their times count from the span's start. */
  readonly tags?: string;
  /** How far it is from its place: a point, a glide, or a curve by progress from 0 to 1, which takes a few lines. */
  readonly offset?: Point | Glide | ((progress: number) => Point);
  /** Blur to add at the span's start and at its end, as shares of the text's size. */
  readonly haze?: readonly [from: number, to: number];
  /** What to show in place of the text. Its (0, 0) goes on the note's centre, and it turns about that. */
  readonly shape?: Shape | Drawing;
}

/** The offset of a note that is in its place. */
export const HOME: Point = { x: 0, y: 0 };

/** How far a moving note may stray from its curve, as a share of its size. Less takes more lines. */
const TOLERANCE = 0.035;

/** The lines that a motion takes. Each one's text is its position and its share of `tags`, with no braces. */
export function legsOf(
  { startTime, endTime }: Times,
  offset: NonNullable<Pose["offset"]>,
  tags: string,
  { size, toScreen }: { readonly size: number; toScreen(offset: Point): Point },
): TimedText[] {
  if (endTime <= startTime) return [];
  if (typeof offset === "function") {
    const path = (_: number, progress: number): Point => toScreen(offset(progress));
    const legs = moveAlong(path, { startTime, endTime, text: `{${tags}}`, tolerance: size * TOLERANCE });
    return legs.map((leg) => ({ startTime: leg.startTime, endTime: leg.endTime, text: leg.text.slice(1, -1) }));
  }
  if (!("to" in offset)) return [{ startTime, endTime, text: ass`\pos(${toScreen(offset)})${tags}` }];
  const { from, to, during } = offset;
  const when = during ? `,${during.startTime - startTime},${Math.max(1, during.endTime - startTime)}` : "";
  return [{ startTime, endTime, text: ass`\move(${toScreen(from)},${toScreen(to)}${when})${tags}` }];
}
