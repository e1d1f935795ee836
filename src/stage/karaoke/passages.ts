// Groups a song's lines by what is sung together, and by what is sung without a long rest.
import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { groupBy } from "../../base/group-by.ts";
import { clamp } from "../../base/number.ts";
import { runsOf, sungSpan } from "../../effect/song/timeline.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Lyrics } from "./signs.ts";

/** Lines that are sung together, such as romaji and its kanji. Its times are those of the lines. */
export interface Verse extends TimeSpan {
  readonly lines: readonly Line[];
  /** When its first syllable is sung. */
  readonly sungAt: number;
}

/** Verses that follow each other with no long gap, in the top, middle or bottom third of the screen. */
export interface Passage {
  readonly verses: readonly Verse[];
  readonly isAtBottom: boolean;
}

/** A rest of this many milliseconds is long enough for a countdown. */
export const LONG_GAP = 4000;
/** Lines that overlap for longer than this are meant to be seen together. */
export const BRIEF_OVERLAP = 200;

/** Whether two spans share more than half of the shorter one. */
function coincide(a: TimeSpan, b: TimeSpan): boolean {
  const shared = Math.min(a.endTime, b.endTime) - Math.max(a.startTime, b.startTime);
  return shared > Math.min(a.endTime - a.startTime, b.endTime - b.startTime) / 2;
}

interface Entry extends TimeSpan {
  readonly line: Line;
  readonly sung: TimeSpan;
}

function entryOf(line: Line): Entry {
  const { startTime, endTime } = sungSpan(line);
  // Syllables may have no length, or run past their line's end.
  const start = clamp(startTime, line.startTime, line.endTime - 1);
  const sung = { startTime: start, endTime: clamp(endTime, start + 1, line.endTime) };
  return { line, sung, startTime: start, endTime: line.endTime };
}

/** `entries` are in the order they are sung. */
function versesOf(entries: readonly Entry[]): Verse[] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (last?.some(({ sung }) => coincide(sung, entry.sung))) last.push(entry);
    else groups.push([entry]);
  }
  return groups.map((group) => ({
    lines: group.map(({ line }) => line),
    startTime: group.reduce((first, { line }) => Math.min(first, line.startTime), Infinity),
    endTime: group.reduce((last, { line }) => Math.max(last, line.endTime), 0),
    sungAt: group[0].sung.startTime,
  }));
}

/** The passages of a file's timed lines, and of the verses in their styles that nobody timed. */
export function passagesOf({ meta }: Ass, { visible, isSung, whySign }: Lyrics): Passage[] {
  const styles = new Set(visible.filter((line) => line.isKaraoke).map(({ style }) => style));
  const lines = visible.filter((line) => styles.has(line.style) && isSung(line) && !whySign(line));
  const thirdOf = ({ layout }: Line): number => clamp(Math.floor((3 * layout.anchor.y) / meta.playResY), 0, 2);
  return groupBy(lines, (line) => `${thirdOf(line)}`).flatMap((group) =>
    runsOf(group.map(entryOf), LONG_GAP - 1).map(({ items }) => ({
      verses: versesOf(items),
      isAtBottom: thirdOf(group[0]) === 2,
    })),
  );
}
