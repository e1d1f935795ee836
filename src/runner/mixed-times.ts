import { lazy } from "../base/lazy.ts";
import { readBeats } from "../edit/karaoke/beats.ts";
import type { EventFields } from "../format/event.ts";
import type { Tag } from "../format/tags/tag.ts";
import { formatTime } from "../time/ass-time.ts";

/**
 * Finds a time that was counted from the wrong zero: the video's start, the source line's or the written line's.
 * Scripts may time lines as they please, so only a value that is plainly one of the source's own counts.
 * From `shownFrom` on, the source is meant to be on screen.
 */
export function mixedTimes(
  written: EventFields,
  tags: readonly Tag[],
  source: EventFields,
  shownFrom = source.startTime,
): string | undefined {
  const { startTime, endTime } = written;
  const beats = lazy(() => readBeats(source.text));
  const isOfSyllable = (time: number): boolean =>
    time > 0 && beats().some((beat) => beat.startTime === time || beat.endTime === time);
  const isOfVideo = (time: number): boolean =>
    time === source.startTime || time === source.endTime || isOfSyllable(time - source.startTime);

  const early = [startTime, endTime].find((time) => time < shownFrom && isOfSyllable(time));
  // A lead-in near the video's start may meet such a time by chance, but then it reaches up to its line.
  if (early !== undefined && (endTime < source.startTime - 1000 || endTime < startTime)) {
    const fault = `It is timed at ${formatTime(early)}, but its source starts at ${formatTime(source.startTime)}`;
    return `${fault}. A syllable's times count from its line's start: add line.startTime, or use retime`;
  }
  const duration = endTime - startTime;
  for (const tag of tags) {
    if ((tag.name !== "t" && tag.name !== "move") || !tag.t1 || tag.t1 < duration || duration <= 0) continue;
    const fault = `A \\${tag.name} starts at ${tag.t1} ms, but the line lasts ${Math.round(duration)} ms`;
    if (tag.t1 > source.endTime - source.startTime && isOfVideo(tag.t1)) {
      return `${fault}. Times in tags count from the line's start, not the video's`;
    }
    if (isOfSyllable(tag.t1) && startTime === source.startTime + tag.t1) {
      return `${fault}. This line starts with its syllable, so times in its tags count from 0`;
    }
  }
  return undefined;
}
