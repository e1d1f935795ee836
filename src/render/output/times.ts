import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { formatTime } from "../../time/ass-time.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Timestamps } from "../../time/timestamps.ts";

const MOST_SAMPLES = 250;

export function checkSpan(span: TimeSpan): void {
  if (finite(span?.startTime, "The startTime") < finite(span.endTime, "The endTime")) return;
  const [start, end] = [span.startTime, span.endTime].map(formatTime);
  throw new KirafxError(`There is nothing to draw from ${start} to ${end}: the end must come after the start`);
}

/** The middles of `count` equal parts of a stretch of time. */
export function spread(start: number, end: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => start + ((end - start) * (i + 0.5)) / count);
}

/** A span's first and last moment, and times between: one a frame, unless it is long. */
export function samplesOf({ startTime, endTime }: TimeSpan): number[] {
  const count = Math.min(MOST_SAMPLES, Math.ceil((endTime - startTime) / 40));
  return [startTime, ...spread(startTime, endTime, count), endTime - 1];
}

/** Frames at a constant rate. */
export interface Film {
  readonly fps: number;
  /** When each is shown. */
  readonly times: readonly number[];
}

/** The frames within a span, from the first that `timestamps` has there. A span between two frames gets its start. */
export function filmOf(timestamps: Timestamps, span: TimeSpan, limit: "samples" | "gifFrames" = "samples"): Film {
  checkSpan(span);
  const { fps } = timestamps;
  const snapped = timestamps.frameToTime(timestamps.timeToFrame(span.startTime, "start"));
  const first = snapped < span.endTime ? snapped : span.startTime;
  const count = Math.max(1, Math.ceil(((span.endTime - first - 0.5) * fps) / 1000));
  checkLimit(limit, count, `Frames to draw from ${formatTime(span.startTime)} to ${formatTime(span.endTime)}`);
  const timeOf = (i: number): number => {
    // Where the rate is constant, a frame keeps the very millisecond that a player gives it.
    const even = first + (i * 1000) / fps;
    const exact = timestamps.snap(even + 1);
    return Math.abs(exact - even) <= 1 ? exact : Math.round(even);
  };
  return { fps, times: Array.from({ length: count }, (_, i) => timeOf(i)) };
}
