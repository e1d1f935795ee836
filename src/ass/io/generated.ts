import { checkLimit } from "../../base/limits.ts";
import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { ChunkOptions } from "../../format/store/write.ts";
import { madeBySelection, madeBySong } from "./old-fx.ts";
import type { LoadOptions } from "./options.ts";
import { findOwners, type Owners, ownersHeader, slotOf } from "./owners/owners.ts";
import { GONE } from "./owners/record.ts";
import { Tally } from "./owners/tally.ts";
import { keptAsComment, roleOf } from "./roles.ts";
import { Spool } from "./spool.ts";

const hasSameHead = (a: EventFields, b: EventFields): boolean =>
  a.startTime === b.startTime &&
  a.endTime === b.endTime &&
  a.layer === b.layer &&
  a.style === b.style &&
  a.actor === b.actor &&
  a.effect === b.effect &&
  a.comment === b.comment &&
  a.marginL === b.marginL &&
  a.marginR === b.marginR &&
  a.marginV === b.marginV;

/** The lines that a run has generated, and what they do to the lines that were there. */
export class Generated {
  count = 0;
  /** The styles that the lines name, each with the first source line that did. */
  readonly styles = new Map<string, AssEvent>();
  readonly #actors = new Set<string>();
  readonly #document: AssDocument;
  readonly #options: LoadOptions;
  readonly #spool = new Spool();
  /** The lines by the slots of the events that they were made from. */
  readonly #tally = new Tally();
  readonly #producers = new Set<number>();
  /** The slots of the lines that the user selected. Without a selection, the run stands for all lines. */
  #selected: Set<number> | undefined;
  /** The slots of the lines that an effect took as the song, and of those that it left. */
  #song: { readonly taken: Set<number>; readonly left: Set<number> } | undefined;
  /** The last line's fields, and its spelling up to the text. Particles and pixels share them by the thousand. */
  #last: EventFields | undefined;
  #head = "";
  /** The slot of the last event that a line was made from. A line of another file is counted as that event's. */
  #producer = GONE;
  #owners: { readonly revision: number; readonly found: Owners } | undefined;

  constructor(document: AssDocument, options: LoadOptions) {
    this.#document = document;
    this.#options = options;
  }

  /** Narrows the old fx lines that are replaced to those that these events made. */
  select(events: readonly AssEvent[]): void {
    this.#selected = new Set([...(this.#selected ?? []), ...events.map(slotOf)]);
    if (events.length > 0) this.#producer = slotOf(events[0]);
  }

  /** Narrows them to those of the song, which is `taken`. The `left` are the file's other sources. */
  selectSong(taken: readonly AssEvent[], left: readonly AssEvent[]): void {
    this.#song = { taken: new Set(taken.map(slotOf)), left: new Set(left.map(slotOf)) };
    this.#producer = slotOf(taken[0]);
  }

  /** Whether the run stands for only some of the lines. */
  get isSelective(): boolean {
    return this.#selected !== undefined || (this.#song !== undefined && this.#song.left.size > 0);
  }

  /** Adds a line, whose text has no line end, made from the event `from`. `isOwn` says whether that is one of this file's. */
  add(fields: EventFields, from: AssEvent, isOwn: boolean): void {
    checkLimit("outputLines", this.count + 1, "Lines written");
    const { newline } = this.#document;
    if (!this.#last || !hasSameHead(this.#last, fields)) {
      this.#head = this.#document.formatEvent({ ...fields, text: "" }).slice(0, -newline.length);
      this.#last = fields;
      if (!this.styles.has(fields.style)) this.styles.set(fields.style, from);
      this.#actors.add(fields.actor);
    }
    this.#spool.add(this.#head, fields.text, newline);
    this.count++;
    if (isOwn) {
      this.#producer = slotOf(from);
      this.#producers.add(this.#producer);
    }
    this.#tally.add(fields, this.#producer);
  }

  /** Who made the fx lines of earlier runs. */
  get owners(): Owners {
    const { revision } = this.#document;
    if (this.#owners?.revision !== revision) this.#owners = { revision, found: findOwners(this.#document) };
    return this.#owners.found;
  }

  /** The slots of the fx lines of earlier runs that this run's take the place of. */
  replaced(): Set<number> {
    if (this.count === 0 || this.#options.keepFx) return new Set();
    const old = this.#document.events.filter((event) => roleOf(event) === "fx");
    if (old.length === 0 || !(this.#selected || this.#song)) return new Set(old.map(slotOf));
    const taken = new Set([...(this.#selected ?? []), ...(this.#song?.taken ?? []), ...this.#producers]);
    const run = { taken, styles: this.styles, actors: this.#actors };
    const made = this.#song
      ? new Set(madeBySong(this.#document, this.owners, run, this.#song.left))
      : madeBySelection(this.#document, this.owners, run);
    // An effect that reworks fx lines replaces those that it wrote from.
    for (const slot of old.map(slotOf)) if (this.#producers.has(slot)) made.add(slot);
    return made;
  }

  /** Whether the run was given an event, or wrote lines from it. */
  isTaken(event: AssEvent): boolean {
    const lists = [this.#selected, this.#song?.taken, this.#producers];
    return !this.isSelective || lists.some((slots) => slots?.has(slotOf(event)));
  }

  /** Whether lines were generated from a source line. */
  isProducer(event: AssEvent): boolean {
    return this.#producers.has(slotOf(event)) && roleOf(event) === "source";
  }

  /** The changes to make as the document is written. */
  chunkOptions(): ChunkOptions {
    if (this.count === 0) return {};
    const { keepOriginal = true } = this.#options;
    const replaced = this.replaced();
    return {
      skip: (event) => replaced.has(slotOf(event)) || (!keepOriginal && this.isProducer(event)),
      replace: (event) => (this.isProducer(event) ? [keptAsComment(event)] : undefined),
      append: this.#spool,
    };
  }

  /** The record of who made each fx line of the result, or undefined if there is no choice of owner to record. */
  ownersHeader({ skip }: ChunkOptions): string | undefined {
    const { events } = this.#document;
    const staying = events.filter((event) => !skip?.(event));
    const old = staying.filter((event) => roleOf(event) === "fx");
    const others = staying.filter((event) => roleOf(event) !== "fx");
    if (old.length === 0 && others.length <= 1 && !this.isSelective) return undefined;

    const all = new Tally();
    for (const line of old) all.add(line, this.owners.ownerOf(slotOf(line)));
    // What is made from an fx line belongs to that line's source.
    const reworked = new Set(events.filter((event) => roleOf(event) === "fx").map(slotOf));
    all.addAll(this.#tally, (slot) => (reworked.has(slot) ? this.owners.ownerOf(slot) : slot));
    return ownersHeader(all, others);
  }
}
