import type { Run } from "../format/tags/evaluate.ts";
import { formatTags } from "../format/tags/format-tags.ts";
import { isKaraokeTag, karaokeTime, startsSyllable } from "../format/tags/karaoke.ts";
import { flattenTags, type Tag, type TextPart } from "../format/tags/tag.ts";
import { walkTags } from "../format/tags/walk.ts";
import type { TimeSpan } from "../time/span.ts";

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

interface Draft {
  startTime: number;
  endTime: number;
  tags: Tag[];
}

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
  // Whether the last karaoke tag is a \kt, and how many syllables had begun at the last text.
  let setsClock = false;
  let countAtText = 0;
  const assignWaitingTags = (): void => {
    if (drafts.length === 0)
      drafts.push({ startTime: 0, endTime: hasKaraoke(parts) ? 0 : Math.max(0, duration), tags: [] });
    for (const tag of waiting) drafts[drafts.length - 1].tags.push(tag);
    waiting = [];
  };
  const read = (tag: Tag): void => {
    if (!isKaraokeTag(tag)) return;
    if (tag.name === "kt") {
      clock = karaokeTime(tag);
      setsClock = true;
    } else {
      setsClock = false;
      // A negative duration turns the clock back, as in libass, but the syllable itself takes no time.
      drafts.push({ startTime: clock, endTime: clock + Math.max(0, karaokeTime(tag)), tags: [] });
      clock += karaokeTime(tag);
      assignWaitingTags();
    }
  };
  const ofPart = parts.map((part) => {
    const tags = part.type === "tags" ? part.tags : [];
    for (const tag of tags) {
      if (tag.name !== "comment" && !isKaraokeTag(tag)) waiting.push(tag);
      flattenTags([tag]).forEach(read);
    }
    if (part.type !== "tags" && setsClock && drafts.length > countAtText) {
      // A \kt between a syllable's tag and its text takes the place of the tag's times.
      Object.assign(drafts[drafts.length - 1], { startTime: clock, endTime: clock });
    }
    if (part.type !== "tags" || tags.some(startsSyllable)) assignWaitingTags();
    if (part.type !== "tags") countAtText = drafts.length;
    return drafts.length - 1;
  });
  assignWaitingTags();
  return { timings: finish(drafts), ofPart };
}

function hasClockTag(part: TextPart): boolean {
  let found = false;
  if (part.type === "tags") {
    walkTags(part.tags, ({ name }) => {
      found ||= name === "kt";
    });
  }
  return found;
}

/**
 * A line's syllables with the times at which libass lights them. What a `\kt` does there depends on the style runs:
 * it moves text only if the text starts one, and then even in the middle of a syllable, which is cut in two.
 */
export function readLitSyllables(parts: readonly TextPart[], runs: readonly Run[], duration: number): Syllables {
  const written = readSyllables(parts, duration);
  if (!parts.some(hasClockTag)) return written;
  const runOfPart = new Map(runs.map((run) => [run.part, run]));
  const timings: SyllableTiming[] = [];
  let copied = 0;
  let hasText = false;
  let followsClockTag = false;
  // Whether a \kt has moved the clock since the last style run began.
  let isClockMoved = false;
  const ofPart = parts.map((part, i) => {
    while (copied <= written.ofPart[i]) {
      timings.push(written.timings[copied++]);
      hasText = false;
    }
    followsClockTag ||= hasClockTag(part);
    isClockMoved ||= followsClockTag;
    const run = runOfPart.get(i);
    if (!run) return timings.length - 1;
    const last = timings[timings.length - 1];
    if (run.karaoke) {
      const { startTime } = run.karaoke;
      const span = { startTime, endTime: Math.max(startTime, run.karaoke.endTime) };
      const lit = { ...last, ...span, highlights: [span] };
      if (!hasText && (run.startsStyleRun || followsClockTag)) timings[timings.length - 1] = lit;
      else if (run.startsStyleRun && isClockMoved && startTime !== last.endTime) timings.push(lit);
    }
    hasText = true;
    followsClockTag = false;
    if (run.startsStyleRun) isClockMoved = false;
    return timings.length - 1;
  });
  return { timings: [...timings, ...written.timings.slice(copied)], ofPart };
}
