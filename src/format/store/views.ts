import { splitFields } from "../lines/columns.ts";
import type { Meta } from "../meta.ts";
import type { Style } from "../style.ts";
import type { Attachment } from "./attachments.ts";
import { listEvents } from "./events.ts";
import { ExtradataTable } from "./extradata.ts";
import { readMeta } from "./headers.ts";
import type { EventRow } from "./row.ts";
import type { Rows } from "./rows.ts";
import { styleAt, styleSlots } from "./styles.ts";
import type { Dialect } from "./upgrade.ts";

interface StyleIndex {
  readonly byName: Map<string, Style>;
  readonly slots: Map<string, number>;
  /** The names that the file follows with spaces, as it spells them. */
  readonly padded: Map<string, string>;
}

/** What is read off a document's rows, kept until an edit makes it stale. */
export class Views {
  attachments?: readonly Attachment[];
  /** The extradata ids that events have given up. */
  released = new Set<number>();
  #meta?: Meta;
  #styles?: StyleIndex;
  #events?: EventRow[];
  #eventIndexes?: Uint32Array;
  #extradata?: ExtradataTable;

  constructor(
    private readonly rows: Rows,
    private readonly dialect: Dialect,
  ) {}

  get meta(): Meta {
    this.#meta ??= readMeta(this.rows, this.dialect.scaledBy !== undefined);
    return this.#meta;
  }

  get styles(): StyleIndex {
    if (this.#styles) return this.#styles;
    this.#styles = { byName: new Map(), slots: new Map(), padded: new Map() };
    for (const slot of styleSlots(this.rows)) this.styleChanged(slot);
    return this.#styles;
  }

  get events(): readonly EventRow[] {
    this.#events ??= listEvents(this.rows);
    return this.#events;
  }

  get extradata(): ExtradataTable {
    this.#extradata ??= new ExtradataTable(this.rows, this.events, this.released);
    return this.#extradata;
  }

  headersChanged(): void {
    this.#meta = undefined;
  }

  styleChanged(slot: number): void {
    const { style, columns } = styleAt(this.rows, slot);
    const { byName, slots, padded } = this.styles;
    byName.set(style.name, style);
    slots.set(style.name, slot);
    const spelling = splitFields(this.rows.line(slot), columns.names.length)[columns.names.indexOf("name")] ?? "";
    if (/\S[ \t]+$/.test(spelling.slice(-200))) padded.set(style.name, spelling.trimStart());
  }

  /** Keeps the list of events in step, so that a loop which changes each stays linear. */
  eventChanged(event: EventRow): void {
    if (this.#events) this.#events[this.indexOf(event)] = event;
  }

  /** Where an event is among `events`. */
  indexOf({ slot }: EventRow): number {
    if (!this.#eventIndexes) {
      const { events } = this;
      this.#eventIndexes = new Uint32Array(this.rows.freeSlot);
      for (let i = 0; i < events.length; i++) this.#eventIndexes[events[i].slot] = i;
    }
    return this.#eventIndexes[slot];
  }

  eventsMoved(): void {
    this.#events = undefined;
    this.#eventIndexes = undefined;
  }

  /** Events can share a record, so one that was given up goes only when the file is written and none names it. */
  dropUnusedExtradata(): void {
    if (this.released.size > 0) this.extradata.dropUnused(this.events);
  }
}
