import type { Changes } from "../../ass/tools/tool-run.ts";
import type { EventFields } from "../../format/event.ts";
import { mapTagTimes, mayHaveTimes } from "../../format/tags/map-times.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { toCentiseconds } from "../../time/ass-time.ts";
import type { Timestamps } from "../../time/timestamps.ts";
import { isTemplate } from "./is-template.ts";

/** A time as the file will hold it. */
export const stored = (ms: number): number => toCentiseconds(ms) * 10;

/** An event with new times, in which what happened at a time of the video now happens at `when(time)`. */
export function retimed(event: EventFields, start: number, end: number, when = (time: number) => time): Changes {
  const startTime = stored(start);
  const endTime = stored(end);
  if (isTemplate(event) || !mayHaveTimes(event.text)) return { startTime, endTime };
  const parts = mapTagTimes(parseText(event.text), {
    duration: event.endTime - event.startTime,
    newDuration: endTime - startTime,
    at: (time) => when(event.startTime + time) - startTime,
  });
  return { startTime, endTime, text: formatText(parts) };
}

/** The time in `to` that lies as far into its frame as `time` does in `from`, and `frames` frames later. */
export function sameFrame(time: number, from: Timestamps, to: Timestamps, frames = 0): number {
  const frame = from.timeToFrame(time);
  const part = (time - from.frameToTime(frame)) / (from.frameToTime(frame + 1) - from.frameToTime(frame));
  const first = to.frameToTime(frame + frames);
  const next = to.frameToTime(frame + frames + 1);
  return first + part * (next - first);
}

/** As `sameFrame`, for a line's start or end: rounding to centiseconds must not take it across a frame. */
export function sameBoundary(time: number, from: Timestamps, to: Timestamps, frames = 0): number {
  const wanted = from.timeToFrame(time, "start") + frames;
  const near = Math.round(sameFrame(time, from, to, frames) / 10) * 10;
  return [near, near - 10, near + 10].find((each) => to.timeToFrame(each, "start") === wanted) ?? near;
}
