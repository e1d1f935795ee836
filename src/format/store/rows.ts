import { ASS_COLUMNS } from "../lines/columns.ts";
import { patchEvent, writeEvent } from "../lines/event-line.ts";
import { Lineage } from "./lineage.ts";
import { EventRow, type Row } from "./row.ts";
import type { Source } from "./source.ts";

/** The slot before the first row and after the last. */
export const NONE = -1;

/**
 * A document's lines, in a linked list so that every edit takes constant time. A row keeps its slot for good;
 * the slots of the source's lines are their indexes.
 */
export class Rows {
  /** The slots of the section titles, in order. */
  titles: readonly number[] = [];
  /** Set once SSA has been made ASS. Its events are respelt only when written, so they stay the same objects. */
  wasSsa: boolean;
  /** Which rows came from which. A copy starts anew. */
  readonly lineage = new Lineage();
  readonly #rows: (Row | undefined)[];
  // Both are indexed by slot + 1, so that NONE closes the ring.
  readonly #next: number[];
  readonly #previous: number[];

  constructor(
    readonly source: Source,
    from?: Rows,
  ) {
    this.#rows = from ? from.#rows.slice() : [];
    this.#next = from ? from.#next.slice() : [NONE];
    this.#previous = from ? from.#previous.slice() : [NONE];
    this.titles = from?.titles ?? [];
    this.wasSsa = from?.wasSsa ?? false;
  }

  /** The slot that the next inserted row gets. */
  get freeSlot(): number {
    return this.#rows.length;
  }

  /** The row in a slot; undefined once removed. */
  find(slot: number): Row | undefined {
    return this.#rows[slot];
  }

  at(slot: number): Row {
    return this.#rows[slot] as Row;
  }

  next(slot: number): number {
    return this.#next[slot + 1];
  }

  previous(slot: number): number {
    return this.#previous[slot + 1];
  }

  set(slot: number, row: Row): void {
    this.#rows[slot] = row;
  }

  /** Puts a row after another and returns its slot. */
  insert(after: number, row: Row): number {
    const slot = this.#rows.push(row) - 1;
    this.#link(slot, this.next(after));
    this.#link(after, slot);
    return slot;
  }

  remove(slot: number): void {
    this.#link(this.previous(slot), this.next(slot));
    this.#rows[slot] = undefined;
  }

  /** Has the rows in `slots` take each other's places, so that they come in that order. */
  reorder(slots: readonly number[]): void {
    const moving = new Set(slots);
    const order = [...this.slots()];
    let taken = 0;
    let last = NONE;
    for (const slot of order) {
      const placed = moving.has(slot) ? slots[taken++] : slot;
      this.#link(last, placed);
      last = placed;
    }
    this.#link(last, NONE);
  }

  *slots(): Generator<number> {
    for (let slot = this.next(NONE); slot !== NONE; slot = this.next(slot)) yield slot;
  }

  /** The line of the file that a slot was read from. */
  lineNumber(slot: number): number | undefined {
    return slot < this.source.count ? slot + 1 : undefined;
  }

  /** The text of the row in a slot, without its line end. */
  line(slot: number, row = this.at(slot)): string {
    if (row.kind !== "event") return row.line ?? this.source.text(slot);
    if (this.wasSsa) return writeEvent(row, ASS_COLUMNS.event);
    const { basis } = row;
    if (!(basis instanceof EventRow)) return typeof basis === "string" ? basis : basis.text(row.slot);
    return patchEvent(this.line(basis.slot, basis), row.columns, basis, row);
  }

  #link(first: number, second: number): void {
    this.#next[first + 1] = second;
    this.#previous[second + 1] = first;
  }
}
