import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { Line } from "../line.ts";
import { editedFields } from "./changes.ts";

/**
 * The fields that a script asks for, by `changes` or by assigning to the line. Any others may have been edited since.
 * To ask for none is to ask for the line as it was.
 */
function askedFields(line: Line, changes: Partial<EventFields>): Partial<EventFields> {
  const all = editedFields(line, changes);
  const entries = Object.entries(all) as [keyof EventFields, unknown][];
  const asked = entries.filter(([key, value]) => changes[key] !== undefined || value !== line.event[key]);
  return asked.length > 0 ? Object.fromEntries(asked) : all;
}

/** Puts changed copies in the place of each event that a line has become, and returns them. */
export function replaceEvents(document: AssDocument, line: Line, changes: readonly Partial<EventFields>[]): AssEvent[] {
  const events = document.descendants(line.event, line.listedAt);
  const isCurrent = events.length === 1 && events[0] === line.event;
  const fields = changes.map((each) => (isCurrent ? editedFields(line, each) : askedFields(line, each)));
  // With none, the document says that the line was removed.
  if (events.length <= 1) return document.replaceEvent(events[0] ?? line.event, fields);
  return events.flatMap((event) => document.replaceEvent(event, fields));
}
