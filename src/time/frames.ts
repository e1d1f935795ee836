import { finite } from "../base/arguments.ts";
import { KirafxError, show, type Warning } from "../base/error.ts";
import { checkLimit } from "../base/limits.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { CENTISECOND } from "./ass-time.ts";
import { type Easing, ease } from "./easing.ts";
import { isSpan, type TimeSpan } from "./span.ts";
import type { Timestamps } from "./timestamps.ts";

/** How `io.frames` cuts up an interval. */
export interface FramesOptions {
  /** How many video frames each `Frame` lasts; the last may be shorter. 1 by default. */
  readonly step?: number;
}

/** Where a frame stands in its interval and in the video. */
interface FramePlace {
  readonly i: number;
  readonly count: number;
  readonly number: number;
  readonly time: number;
  readonly elapsed: number;
}

/**
 * One step of a frame-by-frame animation. Only its two times are own fields, so it spreads into a line's changes.
 * @example
 * io.writeLine(line, { ...frame, text: ass`{\frz${360 * frame.progress}}${line.text}` });
 */
export class Frame {
  /** The start time for a line that shows on this frame alone. */
  readonly startTime: number;
  /** The end time for that line, which is the next frame's `startTime`. */
  readonly endTime: number;
  readonly #place: FramePlace;

  /** @internal */
  constructor(startTime: number, endTime: number, place: FramePlace) {
    this.startTime = startTime;
    this.endTime = endTime;
    this.#place = place;
  }

  /** Its place in the interval, from 0. */
  get i(): number {
    return this.#place.i;
  }

  /** How many there are in the interval. */
  get count(): number {
    return this.#place.count;
  }

  /** 0 on the first and 1 on the last, in even steps; 1 if there is only one. */
  get progress(): number {
    return this.count === 1 ? 1 : this.i / (this.count - 1);
  }

  /** Its frame number in the video; the first one's, with a step. */
  get number(): number {
    return this.#place.number;
  }

  /** When the video shows it; the middle frame's time, with a step. */
  get time(): number {
    return this.#place.time;
  }

  /** `time`, counted from the start of the interval as `\t` counts from the start of a line. */
  get elapsed(): number {
    return this.#place.elapsed;
  }

  /**
   * How much of `amount` a `\t(start,end,…)` has added by this frame: none before `start`, all from `end` on.
   * @example
   * const scale = 100 + frame.ramp(0, 100, 50) + frame.ramp(100, 300, -50, "outQuad");
   */
  ramp(start: number, end: number, amount?: number, easing?: Easing): number;
  /** The same over a span, such as a syllable, that counts from the start of the interval. */
  ramp(span: TimeSpan, amount?: number, easing?: Easing): number;
  ramp(first: number | TimeSpan, ...rest: unknown[]): number {
    const given = isSpan(first) ? [first.startTime, first.endTime, ...rest] : [first, ...rest];
    const [start, end, amount = 1, easing] = given as [number, number, number?, Easing?];
    const from = finite(start, "A ramp's start");
    const to = finite(end, "A ramp's end");
    const t = this.elapsed < from ? 0 : this.elapsed >= to ? 1 : (this.elapsed - from) / (to - from);
    return finite(amount, "A ramp's amount") * ease(t, easing) + 0;
  }

  /** All its fields as plain data. */
  toJSON(): Record<string, number> {
    return { startTime: this.startTime, endTime: this.endTime, ...this.#place, progress: this.progress };
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return this.toJSON();
  }
}

/** The steps of work that one frame takes, most of them for its memory. */
const FRAME_WORK = 45;

const TOO_FAST: Warning = {
  code: "frames-too-short",
  message:
    "ASS times count in centiseconds, so above 100 fps a line cannot be timed to one frame: some frames' lines " +
    "never show and others stay for the next frame too. Give io.frames a step that makes each last 10 ms or more",
};

/** The number of the first frame on which a line from `start` to `end` shows, and of the one after its last. */
export function frameNumbers(timestamps: Timestamps, start: number, end: number): { first: number; stop: number } {
  const first = Math.max(0, timestamps.timeToFrame(Math.max(0, start), "start"));
  return { first, stop: Math.max(first, timestamps.timeToFrame(end, "end") + 1) };
}

/** The frames on which a line from `start` to `end` would show. Each ends where the next starts. */
export function frames(
  timestamps: Timestamps,
  start: number,
  end: number,
  { step = 1, warn }: FramesOptions & { readonly warn?: (warning: Warning) => void } = {},
): Frame[] {
  if (!Number.isInteger(step) || step < 1) {
    throw new KirafxError(`The step of frames must be a whole number from 1 up, not ${show(step)}`);
  }
  const { first, stop } = frameNumbers(
    timestamps,
    finite(start, "The start of frames"),
    finite(end, "The end of frames"),
  );
  const count = Math.ceil((stop - first) / step);
  withWorkLimit({ name: "call of frames", advice: "give an earlier end or a larger step" }, () => {
    checkLimit("samples", count, "Frames in the interval");
    spend(FRAME_WORK * count);
  });

  const result: Frame[] = [];
  let startTime = timestamps.boundary(first);
  let tooFast = false;
  for (let i = 0, number = first; i < count; i++, number += step) {
    const next = Math.min(number + step, stop);
    const endTime = timestamps.boundary(next);
    const time = timestamps.exactTime(Math.floor((number + next - 1) / 2));
    result.push(new Frame(startTime, endTime, { i, count, number, time, elapsed: time - start }));
    tooFast ||= timestamps.exactTime(number + step) - timestamps.exactTime(number) < CENTISECOND;
    startTime = endTime;
  }
  if (tooFast) warn?.(TOO_FAST);
  return result;
}
