import { formatTags } from "../format/tags/format-tags.ts";
import { isKaraokeTag, karaokeTime } from "../format/tags/karaoke.ts";
import { flattenTags, type Tag, type TextPart } from "../format/tags/tag.ts";

/** A stretch of time in milliseconds. A line is one, and so is a piece, whose times count from its line's start. */
export interface TimeSpan {
  /** When it starts. */
  readonly startTime: number;
  /** When it ends. */
  readonly endTime: number;
}

/** A karaoke syllable as its tags define it. */
export interface SyllableTiming extends TimeSpan {
  readonly tags: string;
  readonly inlineFx: string;
  /** The times of each karaoke tag that it was made from: several only with furigana's `#`. */
  readonly highlights: readonly TimeSpan[];
}

/** The syllables of a line, and which of them each of its parts belongs to. */
export interface Syllables {
  readonly timings: readonly SyllableTiming[];
  readonly ofPart: readonly number[];
}

interface Draft extends TimeSpan {
  tags: Tag[];
}

const startsSyllable = (tag: Tag): boolean => isKaraokeTag(tag) && tag.name !== "kt";

/** Whether a line has a `\k`, `\K`, `\kf` or `\ko`. */
export function hasKaraoke(parts: readonly TextPart[]): boolean {
  return parts.some((part) => part.type === "tags" && flattenTags(part.tags).some(startsSyllable));
}

function finish(drafts: readonly Draft[]): SyllableTiming[] {
  let inlineFx = "";
  return drafts.map(({ startTime, endTime, tags }) => {
    // As in Aegisub, an inline effect holds until the next one.
    for (const tag of tags) if (tag.name === "-") inlineFx = tag.value ?? "";
    return { startTime, endTime, tags: formatTags(tags), inlineFx, highlights: [{ startTime, endTime }] };
  });
}

/** Divides a line at its karaoke tags. Without any, one syllable lasts the line's `duration`. */
export function readSyllables(parts: readonly TextPart[], duration: number): Syllables {
  const drafts: Draft[] = [];
  // Tags wait here to learn whether text of this syllable follows them, or the next syllable's tag.
  let waiting: Tag[] = [];
  let clock = 0;
  const settle = (): void => {
    if (drafts.length === 0)
      drafts.push({ startTime: 0, endTime: hasKaraoke(parts) ? 0 : Math.max(0, duration), tags: [] });
    for (const tag of waiting) drafts[drafts.length - 1].tags.push(tag);
    waiting = [];
  };
  const read = (tag: Tag): void => {
    if (!isKaraokeTag(tag)) return;
    if (tag.name === "kt") clock = karaokeTime(tag);
    else {
      // A negative duration turns the clock back, as in libass, but the syllable itself takes no time.
      drafts.push({ startTime: clock, endTime: clock + Math.max(0, karaokeTime(tag)), tags: [] });
      clock += karaokeTime(tag);
      settle();
    }
  };
  const ofPart = parts.map((part) => {
    const tags = part.type === "tags" ? part.tags : [];
    for (const tag of tags) {
      if (tag.name !== "comment" && !isKaraokeTag(tag)) waiting.push(tag);
      flattenTags([tag]).forEach(read);
    }
    if (part.type !== "tags" || tags.some(startsSyllable)) settle();
    return drafts.length - 1;
  });
  settle();
  return { timings: finish(drafts), ofPart };
}
