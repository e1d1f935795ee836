import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import { checkLimit } from "../base/limits.ts";
import { lerp } from "../base/number.ts";
import { warnOfStrayFields } from "../base/stray-fields.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { appliedTags } from "../format/tags/map-times.ts";
import { cutStretch, fadeCuts } from "../format/tags/order-fade.ts";
import { mapTags } from "../format/tags/rewrite.ts";
import { isPosition } from "../format/tags/slots.ts";
import type { Tag, TextPart } from "../format/tags/tag.ts";
import { tagsDuring } from "../format/tags/tags-during.ts";
import { formatText, parseText } from "../format/tags/text.ts";
import { CENTISECOND, toCentiseconds } from "../time/ass-time.ts";
import { type Easing, ease } from "../time/easing.ts";
import { longestStretches, toleranceOf } from "./fit.ts";
import { type MotionPath, motionOf } from "./motion-path.ts";

/** The times and text of a line, ready for `io.writeLine`. */
export interface TimedText {
  readonly startTime: number;
  readonly endTime: number;
  readonly text: string;
}

/** The line to move, written as if it were one, and how it follows its path. */
export interface MoveAlongOptions extends TimedText {
  /** Linear by default. */
  readonly easing?: Easing;
  /** How many pixels the line may stray from where it should be; 0.5 by default. */
  readonly tolerance?: number;
}

const OPTIONS = ["startTime", "endTime", "text", "easing", "tolerance"];
const TASK = { name: "moveAlong", advice: "give an earlier endTime or a larger tolerance" };
/** Milliseconds between samples of a path: two to the shortest line that a file can hold. */
const PACE = 5;

/** A hundredth of a pixel is finer than libass places glyphs. */
const coarse = (value: number): number => Math.round(value * 100) / 100;

function isStraight(points: readonly Point[], from: number, to: number, tolerance: number): boolean {
  const a = points[from];
  const b = points[to];
  spend(to - from);
  for (let i = from + 1; i < to; i++) {
    const t = (i - from) / (to - from);
    if ((lerp(a.x, b.x, t) - points[i].x) ** 2 + (lerp(a.y, b.y, t) - points[i].y) ** 2 > tolerance ** 2) return false;
  }
  return true;
}

function placed(parts: readonly TextPart[], from: Point, to: Point): TextPart[] {
  const [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(coarse);
  const place: Tag = x1 === x2 && y1 === y2 ? { name: "pos", x: x1, y: y1 } : { name: "move", x1, y1, x2, y2 };
  const [first, ...rest] = parts;
  if (first?.type !== "tags") return [{ type: "tags", tags: [place] }, ...parts];
  return [{ type: "tags", tags: [place, ...first.tags] }, ...rest];
}

function legsOf(path: MotionPath, options: MoveAlongOptions): TimedText[] {
  const { text, easing, tolerance = 0.5 } = options;
  const motion = motionOf(path);
  // Times are those that the file will hold, except that a start before 0 is kept: that part of the way is cut off.
  const start = CENTISECOND * Math.round(finite(options.startTime, "The startTime of moveAlong") / CENTISECOND);
  const end = CENTISECOND * toCentiseconds(finite(options.endTime, "The endTime of moveAlong"));
  const first = Math.max(0, start);
  const duration = end - start;
  if (end <= first) return [];
  const last = (end - first) / PACE;
  checkLimit("samples", last, "Samples of the path");
  spend(35 * last);
  const points = Array.from({ length: last + 1 }, (_, i) => {
    const progress = ease((first + i * PACE - start) / duration, easing);
    return motion(progress * duration, progress);
  });
  const parts = mapTags(parseText(text), (tag) => (isPosition(tag) ? [] : tag));
  const tags = appliedTags(parts);
  const most = toleranceOf(tolerance);
  const straight = longestStretches(last, CENTISECOND / PACE, (from, to) => isStraight(points, from, to, most));
  const isWhole = straight.length === 1 && first === start;
  const cuts = isWhole ? [] : fadeCuts(tags, duration).map((time) => (start + time - first) / PACE);
  const stretches = straight.flatMap(([from, to]) => cutStretch(from, to, cuts));
  spend(stretches.length * (600 + 200 * tags.length + text.length / 4));
  return stretches.map(([from, to]) => {
    const startTime = first + from * PACE;
    const endTime = first + to * PACE;
    const length = endTime - startTime;
    const timed = length === duration ? parts : tagsDuring(parts, duration, startTime - start, endTime - start);
    return { startTime, endTime, text: formatText(placed(timed, points[from], points[to])) };
  });
}

/**
 * A line that follows a curve or an easing, as a few `\move` lines in a row. Its `\t`, fades and karaoke run on
 * across them.
 * @example
 * const path = [{ x: syl.center - 80, y: syl.middle }, { x: syl.center - 30, y: syl.top - 40 }, { x: syl.center, y: syl.middle }];
 * const text = ass`{\an5\fad(200,0)}${syl.styledText}`;
 * for (const leg of moveAlong(path, { ...retime(line, "preline", -400), text })) io.writeLine(line, leg);
 */
export function moveAlong(path: MotionPath, options: MoveAlongOptions): TimedText[] {
  if (typeof options?.text !== "string") {
    throw new KirafxError(`moveAlong needs { startTime, endTime, text }, but the text is ${show(options?.text)}`);
  }
  warnOfStrayFields(options, "moveAlong", OPTIONS);
  return withWorkLimit(TASK, () => legsOf(path, options));
}
