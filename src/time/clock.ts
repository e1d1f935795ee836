import type Fraction from "fraction.js";
import { KirafxError, show } from "../base/error.ts";
import { oneOf } from "../base/names.ts";
import { checkOptions } from "../base/options.ts";
import { lastWhere } from "../base/search.ts";
import { exact } from "./rate.ts";

/** How exact frame times become whole milliseconds. */
export interface TimestampsOptions {
  /** `round` (the default) is what Aegisub, mkvmerge and mpv do; `floor` is what ffmpeg does. */
  readonly rounding?: "round" | "floor";
  /**
   * True shifts all times so that frame 0 is at 0, as Aegisub does; false leaves them as stored. By default they count
   * from the start of playback, which is frame 0 unless a video's sound begins before its picture.
   */
  readonly normalize?: boolean;
}

/** The whole millisecond at which each frame begins. It answers for any frame, before the first or past the last. */
export interface Clock {
  readonly timeOf: (frame: number) => number;
  /** In milliseconds; the mean where it varies. */
  readonly frameLength: number;
  readonly frameCount?: number;
}

/** Frames of one length, from frame `first` up to the next span. */
export interface RateSpan {
  readonly first: number;
  readonly length: Fraction;
}

/** Each frame's time as a whole number of ticks, in ascending order. */
export interface FrameTicks {
  readonly ticks: readonly number[];
  readonly ticksPerSecond: number;
  /** The ticks from the start of playback to the first frame. */
  readonly delay?: number;
}

const ROUNDINGS = ["round", "floor"];

function checkTimestampsOptions(options: TimestampsOptions): void {
  const { rounding = "round", normalize = true } = checkOptions(options, "Timestamps", ["rounding", "normalize"]);
  oneOf(rounding, "rounding", ROUNDINGS);
  if (typeof normalize !== "boolean") throw new KirafxError(`normalize must be true or false, not ${show(normalize)}`);
}

/** The function `n => start + n * step`, made whole without error and, as a rule, without big integers. */
function exactLine(start: Fraction, step: Fraction, { rounding = "round" }: TimestampsOptions): (n: number) => number {
  const from = rounding === "round" ? start.add(1, 2) : start;
  const bigOffset = from.s * from.n * step.d;
  const bigSlope = step.n * from.d;
  const bigDivisor = from.d * step.d;
  const offset = Number(bigOffset);
  const slope = Number(bigSlope);
  const divisor = Number(bigDivisor);
  const safe = divisor < 2 ** 52 ? (2 ** 52 - Math.abs(offset)) / slope : 0;
  return (n) => {
    if (Math.abs(n) < safe) return Math.floor((offset + n * slope) / divisor);
    const scaled = bigOffset + BigInt(n) * bigSlope;
    // Dividing big integers cuts towards 0, which below 0 is upwards.
    return Number((scaled < 0n ? scaled - bigDivisor + 1n : scaled) / bigDivisor);
  };
}

/** A clock from spans in ascending order, the first of which begins at frame 0. */
export function spanClock(spans: readonly RateSpan[], options: TimestampsOptions): Clock {
  checkTimestampsOptions(options);
  let start = exact(0);
  const lines = spans.map(({ first, length }, i) => {
    if (i > 0) start = start.add(spans[i - 1].length.mul(first - spans[i - 1].first));
    // Thousands of unlike rates would make the denominator grow without end.
    if (start.d > 10n ** 30n) start = start.round(12);
    return exactLine(start, length, options);
  });
  const last = spans[spans.length - 1];
  if (spans.length === 1) return { timeOf: lines[0], frameLength: last.length.valueOf() };
  let latest = 0;
  const timeOf = (frame: number): number => {
    // Frames are mostly asked for in order, so the search starts at the span of the last one.
    latest = lastWhere(latest, (n) => n <= 0 || (n < spans.length && spans[n].first <= frame));
    return lines[latest](frame - spans[latest].first);
  };
  return { timeOf, frameLength: start.valueOf() / last.first };
}

/** A clock from the times of two or more frames, not all the same. Beyond them it runs at their mean rate. */
export function tickClock({ ticks, ticksPerSecond, delay = 0 }: FrameTicks, options: TimestampsOptions): Clock {
  checkTimestampsOptions(options);
  const last = ticks.length - 1;
  const tick = exact(1000, ticksPerSecond);
  const mean = tick.mul(ticks[last] - ticks[0]).div(last);
  const start = tick.mul(options.normalize === undefined ? delay : options.normalize ? 0 : ticks[0]);
  const listed = exactLine(start, tick, options);
  const beyond = exactLine(start, mean, options);
  return {
    timeOf: (frame) => (frame >= 0 && frame <= last ? listed(ticks[frame] - ticks[0]) : beyond(frame)),
    frameLength: mean.valueOf(),
    frameCount: ticks.length,
  };
}
