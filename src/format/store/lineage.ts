import { memo } from "../../base/memo.ts";

/** A row that came to stand for another, and when. */
interface Heir {
  readonly slot: number;
  readonly time: number;
}

/**
 * Which rows have come from which, by their slots. A row that is only changed keeps its slot, so only splits, joins
 * and restored lines are recorded. They are timed by a count, because a split's first piece keeps the slot too: a line
 * that was listed before the split stands for all the pieces, and one listed after it for the first alone.
 */
export class Lineage {
  #now = 0;
  readonly #heirs = new Map<number, Heir[]>();

  /** The time to give `descendants` later, for a row that is listed now. */
  get now(): number {
    return this.#now;
  }

  /** Records that the row in `heir` holds some or all of what the row in `slot` did. */
  record(slot: number, heir: number): void {
    const entry = { slot: heir, time: ++this.#now };
    memo(this.#heirs, slot, (): Heir[] => []).push(entry);
  }

  /** A slot, and those of all the rows that have come from it since a time. Some may have been removed. */
  descendants(slot: number, since: number): number[] {
    if (since === this.#now || !this.#heirs.has(slot)) return [slot];
    const reached = new Map([[slot, since]]);
    const waiting = [slot];
    for (const parent of waiting) {
      for (const heir of this.#heirs.get(parent) ?? []) {
        const isNews = heir.time > (reached.get(parent) as number) && heir.time < (reached.get(heir.slot) ?? Infinity);
        if (!isNews) continue;
        reached.set(heir.slot, heir.time);
        waiting.push(heir.slot);
      }
    }
    return [...reached.keys()];
  }
}
