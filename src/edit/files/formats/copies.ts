// Typesetters draw one sign with many events: a copy for each layer, and one for each frame when it is tracked.

import type { EventFields } from "../../../format/event.ts";
import { isKaraokeTag } from "../../../format/tags/karaoke.ts";
import { appliedTags } from "../../../format/tags/map-times.ts";
import { hasCoordinates } from "../../../format/tags/slots.ts";
import { parseText, unescapeText } from "../../../format/tags/text.ts";

/** An event this short, in ms, is a frame or two of something longer: nobody could read it alone. */
const LONGEST_FRAME = 130;
/** Times are rounded to centiseconds, so frames that follow each other may be this many ms apart. */
export const ROUNDING = 10;

export const isFrameLong = ({ startTime, endTime }: EventFields): boolean => endTime - startTime <= LONGEST_FRAME;

/** What an event says, whatever its tags and line breaks. */
export function wordsOf({ text }: EventFields): string {
  const texts = parseText(text).map((part) => (part.type === "text" ? unescapeText(part.text, 0) : ""));
  return texts.join("").replace(/\s+/g, " ").trim();
}

const tagsOf = ({ text }: EventFields) => appliedTags(parseText(text));
const isSung = (event: EventFields): boolean => tagsOf(event).some(isKaraokeTag);
const isSign = (event: EventFields): boolean => tagsOf(event).some(hasCoordinates);

/** Copies of one text. */
interface Copies {
  /** The one that stands for them all. */
  shown: EventFields;
  latest: EventFields;
  endTime: number;
}

/** Whether an event with the same words goes on showing them, and is not somebody saying or singing them again. */
function continues({ latest, endTime }: Copies, event: EventFields): boolean {
  if (event.startTime > endTime + ROUNDING) return false;
  if (event.startTime === latest.startTime && event.endTime === latest.endTime) return true;
  if (isFrameLong(latest) || isFrameLong(event)) return true;
  const overlaps = event.startTime < endTime - ROUNDING;
  if (overlaps && event.layer !== latest.layer && event.actor === latest.actor) return true;
  const isSungAgain = event.startTime > latest.startTime && isSung(event);
  return isSign(latest) && isSign(event) && !isSungAgain;
}

/** Events in order of time, with the copies of each sign made one. Those with no words or no time are left as they are. */
export function mergeCopies(events: readonly EventFields[]): EventFields[] {
  const all: Copies[] = [];
  const lastByWords = new Map<string, Copies>();
  for (const event of events) {
    const words = event.endTime > event.startTime ? wordsOf(event) : "";
    const copies = lastByWords.get(words);
    if (!copies || !continues(copies, event)) {
      const first = { shown: event, latest: event, endTime: event.endTime };
      all.push(first);
      if (words !== "") lastByWords.set(words, first);
      continue;
    }
    // Of the layers that start together the last is on top, but one with karaoke says more.
    const startsTogether = event.startTime === copies.shown.startTime;
    if (startsTogether && (isSung(event) || !isSung(copies.shown))) copies.shown = event;
    copies.latest = event;
    copies.endTime = Math.max(copies.endTime, event.endTime);
  }
  return all.map(({ shown, endTime }) => ({ ...shown, endTime }));
}
