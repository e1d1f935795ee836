import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import type { Bounds, Point } from "../../base/geometry.ts";
import { isVisible, whyTypeset } from "./signs.ts";

/** How long a line has its place on screen to itself. */
export interface Room {
  /** The milliseconds it may take before its start: half the gap to the last line in its place. */
  readonly before: number;
  /** The same after its end. Either is negative if the two lines overlap a little. */
  readonly after: number;
  /** How far it is moved on screen. */
  readonly shift?: Point;
}

/** Lines that overlap for longer than this are meant to be seen together. */
const BRIEF_OVERLAP = 200;
/** Lines further apart than this never meet: it is twice the longest lead. */
const FAR = 10_000;

/** Boxes are taller than their ink, so rows that only graze each other do not count. */
function meet(a: Bounds, b: Bounds): boolean {
  const graze = Math.min(a.bottom - a.top, b.bottom - b.top, a.right - a.left, b.right - b.left) / 5;
  return a.left < b.right && b.left < a.right && a.top + graze < b.bottom && b.top + graze < a.bottom;
}

/** Whether `second` starts soon after `first` ends, or only just before. */
function takesOver(first: Line, second: Line): boolean {
  const isLater = (second.startTime - first.startTime || second.i - first.i) > 0;
  const gap = second.startTime - first.endTime;
  return isLater && gap < FAR && -gap <= Math.min(BRIEF_OVERLAP, second.duration / 2);
}

/** Gives any line's room. Lines that are not selected still take up room, and only a line's neighbours are laid out. */
export function roomsOf(io: Ass): (line: Line) => Room {
  const visible = [...io.sources].filter(isVisible);
  const boxes = new Map<Line, Bounds | undefined>();
  /** A sign is left as it is, so no line waits for it. */
  const boxOf = (line: Line): Bounds | undefined => {
    if (!boxes.has(line)) boxes.set(line, whyTypeset(line) ? undefined : line.screenBox());
    return boxes.get(line);
  };
  return (line) => {
    const isInPlace = (other: Line): boolean => {
      const own = boxOf(line);
      const box = boxOf(other);
      return own !== undefined && box !== undefined && meet(own, box);
    };
    const earlier = visible.filter((other) => takesOver(other, line) && isInPlace(other));
    const later = visible.filter((other) => takesOver(line, other) && isInPlace(other));
    return {
      before: earlier.reduce((least, other) => Math.min(least, (line.startTime - other.endTime) / 2), line.startTime),
      after: later.reduce((least, other) => Math.min(least, (other.startTime - line.endTime) / 2), FAR),
    };
  };
}
