import { lazy } from "../../base/lazy.ts";
import { memo } from "../../base/memo.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { tagPattern } from "../../format/tags/lookup.ts";
import { isFrameLong, ROUNDING, wordsOf } from "../files/formats/copies.ts";
import { endOfBeats, readBeats } from "../karaoke/beats.ts";

const karaokeTag = lazy(() => new RegExp(tagPattern(({ scope }) => scope === "karaoke")));

/** Each frame's karaoke is rounded apart, so its end may be this many ms from that of the frame before. */
const DRIFT = 2 * ROUNDING;

const endOfSinging = ({ startTime, text }: AssEvent): number => startTime + endOfBeats(readBeats(text));

/** Whether two events that touch share one singing of their words, and do not each sing them anew. */
function goesOn(first: AssEvent, second: AssEvent): boolean {
  if (isFrameLong(first) || isFrameLong(second)) return true;
  return Math.abs(endOfSinging(first) - endOfSinging(second)) <= DRIFT;
}

/**
 * The line numbers of the events that are frames or parts of one longer karaoke line, as tracking and `bake-frames`
 * make them. Each has the karaoke of the whole line.
 */
export function partsOfLongerLines(events: readonly AssEvent[]): Set<number | undefined> {
  const byWords = new Map<string, AssEvent[]>();
  for (const event of events) {
    if (karaokeTag().test(event.text)) memo(byWords, `${event.style},${wordsOf(event)}`, () => []).push(event);
  }
  const parts = new Set<number | undefined>();
  for (const copies of byWords.values()) {
    const byStart = new Map(copies.map((event) => [event.startTime, event]));
    const byEnd = new Map(copies.map((event) => [event.endTime, event]));
    for (const event of copies) {
      for (const gap of [0, ROUNDING, -ROUNDING]) {
        const neighbours = [byStart.get(event.endTime + gap), byEnd.get(event.startTime - gap)];
        const isPart = neighbours.some((other) => other && other.startTime !== event.startTime && goesOn(event, other));
        if (isPart) parts.add(event.lineNumber);
      }
    }
  }
  return parts;
}
