import type { EventFields } from "../../../format/event.ts";
import { toCentiseconds } from "../../../time/ass-time.ts";
import { extendChecksum, kindOf, type OwnersRecord, type Step } from "./record.ts";

/** Lines in a row that have one owner. */
interface Run {
  readonly owner: number;
  count: number;
}

/** For each start time, the lines that start then, in the file's order. */
type RunsByStart = Map<number, Run[]>;

function extend(runs: Run[], owner: number, count: number): void {
  const last = runs[runs.length - 1];
  if (last?.owner === owner) last.count += count;
  else runs.push({ owner, count });
}

function runsAt(byStart: RunsByStart, start: number): Run[] {
  const runs = byStart.get(start) ?? [];
  if (runs.length === 0) byStart.set(start, runs);
  return runs;
}

/** One step for each stretch of time that has a single owner, and one for each owner of a start that is shared. */
function stepsOf(byStart: RunsByStart): Step[] {
  const steps: [start: number, owner: number, count: number][] = [];
  let wasShared = true;
  for (const [start, runs] of [...byStart].sort((a, b) => a[0] - b[0])) {
    const isShared = runs.length > 1;
    const last = steps[steps.length - 1];
    if (!isShared && !wasShared && last[1] === runs[0].owner) last[2] += runs[0].count;
    else for (const { owner, count } of runs) steps.push([start, owner, count]);
    wasShared = isShared;
  }
  return steps;
}

/** Counts fx lines by owner as they are written, without keeping them. An owner is any number. */
export class Tally {
  readonly #blocks: Run[] = [];
  readonly #kinds = new Map<string, RunsByStart>();
  readonly #kindsByLayer = new Map<number, string>();
  #checksum = 0;
  /** Where the last line was counted. Lines come by the million, and most are like the one before. */
  #last: { line: EventFields; byStart: RunsByStart; runs: Run[] } | undefined;

  add(line: EventFields, owner: number): void {
    extend(this.#blocks, owner, 1);
    extend(this.#runsFor(line), owner, 1);
    this.#checksum = extendChecksum(this.#checksum, line.text.length);
  }

  /** Adds all the lines of another tally, under the owners that `rename` gives. */
  addAll(other: Tally, rename: (owner: number) => number): void {
    for (const { owner, count } of other.#blocks) {
      extend(this.#blocks, rename(owner), count);
      for (let i = 0; i < count; i++) this.#checksum = extendChecksum(this.#checksum, 0);
    }
    this.#checksum = (this.#checksum + other.#checksum) | 0;
    for (const [kind, byStart] of other.#kinds) {
      for (const [start, runs] of byStart) {
        const own = runsAt(this.#ofKind(kind), start);
        for (const { owner, count } of runs) extend(own, rename(owner), count);
      }
    }
  }

  /** Everyone who has lines. */
  owners(): Set<number> {
    return new Set(this.#blocks.map(({ owner }) => owner));
  }

  /** All of a record but its sources. */
  describe(): Omit<OwnersRecord, "sources"> {
    const kinds = [...this.#kinds].map(([kind, byStart]) => [kind, stepsOf(byStart)]);
    return {
      blocks: this.#blocks.map(({ owner, count }) => [owner, count]),
      checksum: this.#checksum,
      steps: Object.fromEntries(kinds),
    };
  }

  #ofKind(kind: string): RunsByStart {
    const byStart = this.#kinds.get(kind) ?? new Map();
    this.#kinds.set(kind, byStart);
    return byStart;
  }

  /** `kindOf`, remembered while the style and actor stay the same, as hashing them is slow. */
  #kindOf(line: EventFields): string {
    const last = this.#last?.line;
    if (last?.style !== line.style || last.actor !== line.actor) this.#kindsByLayer.clear();
    const kind = this.#kindsByLayer.get(line.layer) ?? kindOf(line);
    this.#kindsByLayer.set(line.layer, kind);
    return kind;
  }

  #runsFor(line: EventFields): Run[] {
    const last = this.#last;
    const isSameKind =
      last?.line.layer === line.layer && last.line.style === line.style && last.line.actor === line.actor;
    if (isSameKind && last.line.startTime === line.startTime) return last.runs;
    const byStart = isSameKind ? last.byStart : this.#ofKind(this.#kindOf(line));
    const runs = runsAt(byStart, toCentiseconds(line.startTime));
    this.#last = { line, byStart, runs };
    return runs;
  }
}
