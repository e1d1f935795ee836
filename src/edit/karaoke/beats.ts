import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { flattenTags } from "../../format/tags/tag.ts";
import { parseText, unescapeText } from "../../format/tags/text.ts";
import { readSyllables } from "../../layout/syllables.ts";
import type { TimeSpan } from "../../time/span.ts";

/** How a syllable lights up: at once, in a sweep, or with its border. */
export type KaraokeType = "k" | "kf" | "ko";

/** A karaoke tag and the text that it times. */
export interface Beat extends TimeSpan {
  readonly type: KaraokeType;
  readonly text: string;
}

/** A line's syllables, blank ones too, without measuring them. A line with no karaoke tags has none. */
export function readBeats(text: string): Beat[] {
  const parts = parseText(text);
  const types = parts
    .flatMap((part) => (part.type === "tags" ? flattenTags(part.tags).filter(isKaraokeTag) : []))
    .flatMap(({ name }) => (name === "kt" ? [] : [name]));
  if (types.length === 0) return [];
  const { timings, ofPart } = readSyllables(parts, 0);
  const texts = timings.map(() => "");
  parts.forEach((part, i) => {
    if (part.type === "text") texts[ofPart[i]] += unescapeText(part.text, 0);
  });
  // Text before the first tag is a syllable too, which is lit from the start.
  const untagged = timings.length - types.length;
  return timings.map(({ startTime, endTime }, i) => ({
    type: types[i - untagged] ?? "k",
    startTime,
    endTime,
    text: texts[i],
  }));
}

export const isBlank = ({ text }: { readonly text: string }): boolean => text.trim() === "";

/** When the last syllable to end does so. */
export const endOfBeats = (beats: readonly Beat[]): number => beats.reduce((end, b) => Math.max(end, b.endTime), 0);
