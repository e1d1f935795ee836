import type { TimeSpan } from "../time/span.ts";
import { type Cell, isSpace, splitRanges, textOf, trimRange } from "./cell.ts";
import type { SyllableTiming } from "./syllables.ts";

/** The reading of one karaoke tag, written after a `|`. */
export interface RubyText extends TimeSpan {
  readonly cells: readonly Cell[];
  /** The syllable that it stands over. */
  readonly syl: number;
  /** Whether `!` or `<` keeps it from sharing the room of the ruby before it. */
  readonly startsGroup: boolean;
  /** Whether `<` lets it spill to the left. */
  readonly spillsBack: boolean;
}

/** A line's text with the readings taken out. */
export interface AnnotatedText {
  readonly cells: readonly Cell[];
  readonly timings: readonly SyllableTiming[];
  readonly rubies: readonly RubyText[];
}

const is = (cell: Cell | undefined, marks: string): boolean => !!cell?.text && marks.includes(cell.text);

/** Parts a syllable at its bar. The spaces after the reading, and all from a hard break on, stay with the base. */
function splitAtBar(cells: readonly Cell[]): { base: Cell[]; reading: Cell[] } {
  const bar = cells.findIndex((cell) => is(cell, "|｜"));
  if (bar < 0) return { base: [...cells], reading: [] };
  const rowEnd = cells.findIndex((cell, i) => i > bar && cell.text === "\n");
  const [start, end] = trimRange(cells, bar + 1, rowEnd < 0 ? cells.length : rowEnd, isSpace);
  const rest = cells.slice(start < end ? end : bar + 1);
  // The tags inside the reading may have changed the state, so what follows it starts a run.
  const after = rest.map((cell, i) => (i === 0 ? { ...cell, startsRun: true } : cell));
  return { base: [...cells.slice(0, bar), ...after], reading: cells.slice(start, end) };
}

/** Reads Aegisub's `base|ruby`, `#`, `!` and `<`, and their full-width forms, in all syllables but those that `isText` picks. */
export function readFurigana(
  source: readonly Cell[],
  written: readonly SyllableTiming[],
  isText?: (syllable: string) => boolean,
): AnnotatedText {
  const ranges = splitRanges(source.length, (i) => source[i].syl !== source[i - 1].syl);
  const cellsOf = new Map(ranges.map(([start, end]) => [source[start].syl, source.slice(start, end)]));
  const cells: Cell[] = [];
  const timings: (SyllableTiming & { endTime: number; highlights: TimeSpan[] })[] = [];
  const rubies: RubyText[] = [];
  written.forEach((timing, i) => {
    const syllable = cellsOf.get(i) ?? [];
    const hasMarks = !isText?.(textOf(syllable));
    const { base, reading } = hasMarks ? splitAtBar(syllable) : { base: syllable, reading: [] };
    const first = base.findIndex((cell) => !isSpace(cell));
    const { startTime, endTime } = timing;
    if (hasMarks && timings.length > 0 && is(base[first], "#＃")) base.splice(first, 1);
    else timings.push({ ...timing, highlights: [] });
    const syl = timings.length - 1;
    timings[syl].highlights.push({ startTime, endTime });
    timings[syl].endTime = Math.max(timings[syl].endTime, endTime);
    for (const [k, cell] of base.entries()) cells.push({ ...cell, syl, startsRun: cell.startsRun || k === 0 });
    const spillsBack = is(reading[0], "<＜");
    const startsGroup = is(reading[0], "<＜!！");
    const own = reading.slice(Number(startsGroup));
    if (own.length > 0) rubies.push({ cells: own, syl, startTime, endTime, startsGroup, spillsBack });
  });
  return { cells, timings, rubies };
}
