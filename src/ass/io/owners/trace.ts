import { groupByKey } from "../../../base/group-by.ts";
import type { AssEvent } from "../../../format/store/row.ts";
import { toCentiseconds } from "../../../time/ass-time.ts";
import { extendChecksum, kindOf, type OwnersRecord, type Step, UNKNOWN } from "./record.ts";

/** The owner of each fx line, as the record numbers them. */
export interface Trace {
  readonly owners: Map<AssEvent, number>;
  /** Whether edits have left some lines to be told apart by their times alone. */
  readonly isGuess: boolean;
}

/** The fx lines of one kind in order of time, and the steps that were recorded for that kind. */
interface Kind {
  readonly lines: readonly AssEvent[];
  readonly steps: readonly Step[];
}

const startOf = (line: AssEvent): number => toCentiseconds(line.startTime);

function byKind(record: OwnersRecord, lines: readonly AssEvent[]): Kind[] {
  return [...groupByKey(lines, kindOf)].map(([kind, group]) => ({
    lines: group.sort((a, b) => a.startTime - b.startTime),
    steps: Object.hasOwn(record.steps, kind) ? record.steps[kind] : [],
  }));
}

/** How far the lines of a kind have been shifted: by nothing, as their sources were, or as their first line was. */
function shiftOf({ lines, steps }: Kind, sourceShift: number): number {
  const starts = new Set(lines.map(startOf));
  const fit = (shift: number): number => steps.filter(([start]) => starts.has(start + shift)).length;
  const shifts = [0, sourceShift, startOf(lines[0]) - steps[0][0]];
  return shifts.reduce((best, shift) => (fit(shift) > fit(best) ? shift : best));
}

/** The index of the step that each line falls in. A line at a shared start goes by its place among those there. */
function stepOfEachLine({ lines, steps }: Kind, shift: number): number[] {
  let at = 0;
  let taken = 0;
  return lines.map((line) => {
    const start = startOf(line) - shift;
    const isPast = (): boolean => steps[at][0] < start || taken >= steps[at][2];
    while (at + 1 < steps.length && steps[at + 1][0] <= start && isPast()) {
      at++;
      taken = 0;
    }
    taken++;
    return at;
  });
}

/** Traces by the steps. It is exact if every step has as many lines as it had. */
function traceByTime(kinds: readonly Kind[], sourceShift: number): Trace & { isExact: boolean } {
  const owners = new Map<AssEvent, number>();
  let isExact = true;
  let isGuess = false;
  for (const kind of kinds) {
    const { lines, steps } = kind;
    if (steps.length === 0) {
      for (const line of lines) owners.set(line, UNKNOWN);
      isExact = false;
      continue;
    }
    const counts = steps.map(() => 0);
    for (const [i, at] of stepOfEachLine(kind, shiftOf(kind, sourceShift)).entries()) {
      owners.set(lines[i], steps[at][1]);
      counts[at]++;
    }
    for (const [at, [start, , count]] of steps.entries()) {
      const isShared = steps[at - 1]?.[0] === start || steps[at + 1]?.[0] === start;
      isExact &&= counts[at] === count;
      // Lines that were only deleted leave no doubt, unless they shared their start with another owner's.
      isGuess ||= counts[at] > count || (counts[at] < count && isShared);
    }
  }
  return { owners, isExact, isGuess };
}

/** Traces by the blocks, if the lines are as many as they were and in the same order. */
function traceByOrder({ blocks, checksum }: OwnersRecord, lines: readonly AssEvent[]): Trace | undefined {
  if (blocks.reduce((sum, [, count]) => sum + count, 0) !== lines.length) return undefined;
  if (lines.reduce((sum, line) => extendChecksum(sum, line.text.length), 0) !== checksum) return undefined;
  const owners = new Map<AssEvent, number>();
  for (const [owner, count] of blocks) for (let i = 0; i < count; i++) owners.set(lines[owners.size], owner);
  return { owners, isGuess: false };
}

/** Finds the owners of a file's fx `lines`. `sourceShift` is how far their sources have moved, in centiseconds. */
export function traceOwners(record: OwnersRecord, lines: readonly AssEvent[], sourceShift: number): Trace {
  const byTime = traceByTime(byKind(record, lines), sourceShift);
  return byTime.isExact ? byTime : (traceByOrder(record, lines) ?? byTime);
}
