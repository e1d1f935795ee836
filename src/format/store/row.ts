import type { EventFields } from "../event.ts";
import type { Columns } from "../lines/columns.ts";
import type { Style } from "../style.ts";
import type { Source } from "./source.ts";

/** An event of a document. It never changes: an edit gives a new one, and the old one still names the same line. */
export interface AssEvent extends Readonly<EventFields> {
  /** The line of the file it was read or made from, counted from 1; undefined if it was inserted. */
  readonly lineNumber: number | undefined;
}

/** Where an event's line comes from: a source, at its slot; its own text; or another event's line, patched. */
export type Basis = Source | string | EventRow;

/** An event as the document holds it. Its place is private, so that a copy or a print has only the fields. */
export class EventRow implements AssEvent {
  readonly comment: boolean;
  readonly layer: number;
  readonly startTime: number;
  readonly endTime: number;
  readonly style: string;
  readonly actor: string;
  readonly marginL: number;
  readonly marginR: number;
  readonly marginV: number;
  readonly effect: string;
  readonly text: string;
  readonly lineNumber: number | undefined;
  readonly #slot: number;
  readonly #columns: Columns;
  readonly #basis: Basis;

  constructor(fields: EventFields, lineNumber: number | undefined, slot: number, columns: Columns, basis: Basis) {
    this.comment = fields.comment;
    this.layer = fields.layer;
    this.startTime = fields.startTime;
    this.endTime = fields.endTime;
    this.style = fields.style;
    this.actor = fields.actor;
    this.marginL = fields.marginL;
    this.marginR = fields.marginR;
    this.marginV = fields.marginV;
    this.effect = fields.effect;
    this.text = fields.text;
    this.lineNumber = lineNumber;
    this.#slot = slot;
    this.#columns = columns;
    this.#basis = basis;
  }

  get kind(): "event" {
    return "event";
  }

  get slot(): number {
    return this.#slot;
  }

  get columns(): Columns {
    return this.#columns;
  }

  get basis(): Basis {
    return this.#basis;
  }
}

/** What libass reads lines as. A section it does not know goes on as the one before it. */
export type Zone = "none" | "info" | "styles" | "events" | "fonts";

/** A row with no `line` of its own stands for the source's line at its slot. */
interface Written {
  readonly line?: string;
}

export interface TitleRow extends Written {
  readonly kind: "title";
  readonly name: string;
  readonly zone: Zone;
  /** Whether libass knows the section. */
  readonly known: boolean;
}

export interface StyleRow extends Written {
  readonly kind: "style";
  readonly columns: Columns;
  readonly style: Style;
}

export interface FormatRow extends Written {
  readonly kind: "format";
  readonly columns: Columns;
}

export interface PlainRow extends Written {
  readonly kind: "blank" | "comment" | "entry" | "data";
  /** Those of an event's line that is too short for them. It must stay under them, or it might come to be drawn. */
  readonly columns?: Columns;
}

/** One line of a document. */
export type Row = EventRow | TitleRow | StyleRow | FormatRow | PlainRow;
