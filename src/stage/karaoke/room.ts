// Shares out the time between lines that follow each other in one place.
import type { Line } from "../../ass/line.ts";
import type { Bounds, Point } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { sungSpan } from "../../effect/song/timeline.ts";
import { moveBounds } from "../../layout/rows.ts";
import type { Placing } from "./arrangement.ts";
import { hiddenEndsOf } from "./own-animation.ts";
import type { StageValues } from "./params.ts";
import { BRIEF_OVERLAP } from "./passages.ts";
import { meet, textBoxOf } from "./screen-box.ts";
import type { Lyrics } from "./signs.ts";

/** The time that a line has to come and go in, in milliseconds. */
export interface Room {
  /** What it may take before its start: its share of the gap to the last line in its place. */
  readonly before: number;
  /** The same after its end. Either is negative if the two lines overlap a little. */
  readonly after: number;
  /** How much of `before` it takes even if its lead-in is shorter. */
  readonly early: number;
  /** How much of its own time its lead-in and its lead-out may take. */
  readonly enterInside: number;
  readonly leaveInside: number;
  /** How far it is moved on screen. */
  readonly shift: Point;
}

/** Lines further apart than this never meet, unless one shows early: it is twice the longest lead. */
const FAR = 10_000;
/** How long a line has to leave in, when the next is waiting to show early in its place. */
const MAKING_WAY = 700;
/** How far each of two lines that cross-fade reaches into the other's time. */
const CROSSFADE = 200;
/** What a lead takes of a line's own time when there is no gap at all, and what a lead-out takes at most. */
const INSIDE = { enter: 100, leave: 80, crossfade: 120, mostToLeave: 400 };

/**
 * How much more of its own time a line gives a lead that has `outside` ms beside it. Where lines touch, the eye is
 * waiting for the words, so it is next to nothing. From a gap of 600 ms on there is time for all of a usual lead.
 */
const leeway = (outside: number): number => Math.max(0, outside) ** 2 / 225;

/** Gives any line's room. Lines that are not selected still take up room, and only a line's neighbours are laid out. */
export function roomsOf(
  { visible, isSung, whySign }: Lyrics,
  placingOf: (line: Line) => Placing,
  transition: StageValues["transition"],
): (line: Line, shown: Line) => Room {
  const boxOf = (line: Line): Bounds => moveBounds(textBoxOf(line), placingOf(line).shift.x, placingOf(line).shift.y);

  /** Whether `second` starts in the place of `first`, soon after that ends or only just before. */
  function takesOver(first: Line, second: Line): boolean {
    const gap = second.startTime - first.endTime;
    const isLater = (second.startTime - first.startTime || second.i - first.i) > 0;
    if (!isLater || -gap > Math.min(BRIEF_OVERLAP, second.duration / 2)) return false;
    if (gap >= FAR + placingOf(second).early) return false;
    // A sign is left as it is, so no line waits for it.
    return !whySign(first) && !whySign(second) && meet(boxOf(first), boxOf(second));
  }

  /** When one line gives its place to the next. */
  function handOver(first: Line, second: Line): number {
    const middle = (first.endTime + second.startTime) / 2;
    if (second.startTime < first.endTime) return clamp(sungSpan(first).endTime, second.startTime, middle);
    return placingOf(second).early > 0 ? Math.min(middle, first.endTime + MAKING_WAY) : middle;
  }

  /** Dialogue that comes before or after a song has no fade to cross with. */
  function overlapOf(first: Line, second: Line): number {
    if (transition !== "crossfade" || isSung(first) !== isSung(second)) return 0;
    return Math.min(CROSSFADE, first.duration / 4, second.duration / 4);
  }

  // `shown` is the line with the tags that it is drawn with.
  return (line, shown) => {
    const earlier = visible.filter((other) => takesOver(other, line));
    const later = visible.filter((other) => takesOver(line, other));
    const from = (reach: (other: Line) => number): number =>
      earlier.reduce((latest, other) => Math.max(latest, handOver(other, line) - reach(other)), 0);
    const until = (reach: (other: Line) => number): number =>
      later.reduce((first, other) => Math.min(first, handOver(line, other) + reach(other)), line.endTime + FAR);
    const before = line.startTime - from((other) => overlapOf(other, line));
    const after = until((other) => overlapOf(line, other)) - line.endTime;
    const least = transition === "crossfade" ? INSIDE.crossfade : 0;
    const enterInside = Math.max(least, INSIDE.enter + leeway(line.startTime - from(() => 0)));
    const leaveInside = Math.max(least, INSIDE.leave + leeway(until(() => 0) - line.endTime));

    // What its own tags hide would be lost outside its times. A lead-out must also start before a fade has hidden it.
    const { isHiddenAtStart, fadeOut } = hiddenEndsOf(shown);
    const { shift, early } = placingOf(line);
    return {
      before: isHiddenAtStart ? Math.min(0, before) : before,
      after: fadeOut === undefined ? after : Math.min(0, after),
      early,
      enterInside,
      leaveInside: clamp(leaveInside, fadeOut ?? 0, INSIDE.mostToLeave + (fadeOut ?? 0)),
      shift,
    };
  };
}
