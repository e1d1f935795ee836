import { KirafxError, show } from "../../base/error.ts";
import type { EventFields } from "../event.ts";
import { ASS_COLUMNS, type Columns } from "../lines/columns.ts";
import { holdsEvent, writeEvent } from "../lines/event-line.ts";
import { type AssEvent, EventRow, type Row } from "./row.ts";
import { NONE, type Rows } from "./rows.ts";
import { addSection, lastUnder, titlesIn } from "./sections.ts";

export function listEvents(rows: Rows): EventRow[] {
  const events: EventRow[] = [];
  for (let slot = rows.next(NONE); slot !== NONE; slot = rows.next(slot)) {
    const row = rows.at(slot);
    if (row instanceof EventRow) events.push(row);
  }
  return events;
}

/** What `event` has become through the edits since it was read. */
export function currentEvent(rows: Rows, event: AssEvent): EventRow {
  if (!(event instanceof EventRow)) {
    throw new KirafxError(
      `Expected one of the document's events, not ${show(event)}. Pass the event itself, not a copy`,
    );
  }
  const row = rows.find(event.slot);
  const { basis } = event.basis instanceof EventRow ? event.basis : event;
  const isOurs = typeof basis === "string" || basis === rows.source;
  if (isOurs && row instanceof EventRow && row.lineNumber === event.lineNumber) return row;
  throw new KirafxError("The event is not in this document, or was removed from it", { line: event.lineNumber });
}

/** An event written from nothing. */
export function newEvent(fields: EventFields, slot: number, columns: Columns, lineNumber?: number): EventRow {
  return new EventRow(fields, lineNumber, slot, columns, writeEvent(fields, columns));
}

/** An event that keeps the spelling of `from` in the fields they share, if its columns can hold it. */
export function derivedEvent(from: EventRow, fields: EventFields, slot: number): EventRow {
  if (!holdsEvent(from.columns, fields)) return newEvent(fields, slot, ASS_COLUMNS.event, from.lineNumber);
  return new EventRow(fields, from.lineNumber, slot, from.columns, from.basis instanceof EventRow ? from.basis : from);
}

const hasColumns = (row: Row): boolean => "columns" in row;

/** The last event, or the Format line if that comes later. */
export function lastEventSlot(rows: Rows): number | undefined {
  for (const title of titlesIn(rows, "events").reverse()) {
    const last = lastUnder(rows, title, hasColumns);
    if (last !== title) return last;
  }
  return undefined;
}

/** The row after which new events go. It makes the section and its Format line if need be. */
export function eventEnd(rows: Rows): number {
  const last = lastEventSlot(rows);
  if (last !== undefined) return last;
  const title = titlesIn(rows, "events")[0] ?? addSection(rows, "Events");
  return rows.insert(title, { kind: "format", columns: ASS_COLUMNS.event, line: ASS_COLUMNS.event.line });
}

/** The columns that new events are written in: the file's own, unless it leaves some out. */
export function columnsForNewEvents(rows: Rows): Columns {
  const row = rows.find(lastEventSlot(rows) ?? NONE);
  return row && "columns" in row && row.columns?.covers(ASS_COLUMNS.event) ? row.columns : ASS_COLUMNS.event;
}
