import type { Line } from "../../ass/line.ts";
import { lastWhere } from "../../base/search.ts";
import { parseText } from "../../format/tags/text.ts";
import { readSyllables } from "../../layout/syllables.ts";
import type { TimeSpan } from "../../time/span.ts";

/** Two times this close, in ms, are taken for the same moment of a song. Timers add leads of about this length. */
const IN_STEP = 500;
/** Two times this close were copied one from the other, and at most snapped to a frame. */
const COPIED = 45;
/** A rest between two lines that is no longer than this counts as singing. */
const BREATH = 1000;

/** Items that follow one another, and the time that they cover. */
export interface Run<T> extends TimeSpan {
  readonly items: readonly T[];
}

/** Parts items wherever none is on screen for longer than `gap`. */
export function runsOf<T extends TimeSpan>(items: readonly T[], gap: number): Run<T>[] {
  const runs: { startTime: number; endTime: number; items: T[] }[] = [];
  for (const item of items.toSorted((a, b) => a.startTime - b.startTime)) {
    const last = runs.at(-1);
    if (last && item.startTime - last.endTime <= gap) {
      last.items.push(item);
      last.endTime = Math.max(last.endTime, item.endTime);
    } else runs.push({ startTime: item.startTime, endTime: item.endTime, items: [item] });
  }
  return runs;
}

/** Whether at least half of a span lies in `runs`. */
export function isMostlyIn(span: TimeSpan, runs: readonly TimeSpan[]): boolean {
  let covered = 0;
  for (const { startTime, endTime } of runs) {
    covered += Math.max(0, Math.min(endTime, span.endTime) - Math.max(startTime, span.startTime));
  }
  return covered > 0 && covered >= (span.endTime - span.startTime) / 2;
}

/** When a line's words are sung. A timed line may appear well before that, behind a syllable with no text. */
export function sungSpan(line: Line): TimeSpan {
  const parts = parseText(line.rawText);
  const { timings, ofPart } = readSyllables(parts, line.duration);
  const sung = parts.flatMap((part, i) => (part.type === "text" && part.text.trim() !== "" ? timings[ofPart[i]] : []));
  return {
    startTime: line.startTime + (sung.at(0)?.startTime ?? 0),
    endTime: line.startTime + (sung.at(-1)?.endTime ?? line.duration),
  };
}

/** Whether one of the ascending `times` is within `reach` of `time`. */
function hasNear(times: readonly number[], time: number, reach: number): boolean {
  const before = lastWhere(0, (n) => n < 0 || times[n] < time - reach);
  return times[before + 1] <= time + reach;
}

/** When some sung lines start and end, to hold other lines' times against. */
export class Timeline {
  readonly #starts: number[];
  readonly #ends: number[];
  readonly #singing: readonly TimeSpan[];

  constructor(lines: readonly Line[]) {
    const spans = [...lines, ...lines.map(sungSpan)];
    this.#starts = spans.map(({ startTime }) => startTime).sort((a, b) => a - b);
    this.#ends = spans.map(({ endTime }) => endTime).sort((a, b) => a - b);
    this.#singing = runsOf(lines, BREATH);
  }

  /** Whether there is singing for most of a span. */
  isDuring(span: TimeSpan): boolean {
    return isMostlyIn(span, this.#singing);
  }

  /** Whether a span starts with a sung line, and ends with that or a later one. A short span must fit more closely. */
  isInStep(span: TimeSpan, mostReach = IN_STEP): boolean {
    const reach = Math.min(mostReach, (span.endTime - span.startTime) / 3);
    const hasEdges = hasNear(this.#starts, span.startTime, reach) && hasNear(this.#ends, span.endTime, reach);
    return hasEdges && this.isDuring(span);
  }

  /** Whether it does so too exactly for chance. */
  isCopied(span: TimeSpan): boolean {
    return this.isInStep(span, COPIED);
  }

  /** Those of one voice's lines that are in step, alone or as the two halves of one sung line. */
  linesInStep(lines: readonly Line[]): Set<Line> {
    const found = new Set(lines.filter((line) => this.isInStep(line)));
    const rest = lines.filter((line) => !found.has(line)).sort((a, b) => a.startTime - b.startTime);
    for (const [i, second] of rest.slice(1).entries()) {
      const first = rest[i];
      const isJoined = Math.abs(second.startTime - first.endTime) <= IN_STEP;
      const both = { startTime: first.startTime, endTime: second.endTime };
      // Any two lines are more likely than one to fit by chance, so they must fit more closely.
      if (isJoined && this.isInStep(both, IN_STEP / 2)) found.add(first).add(second);
    }
    return found;
  }
}
