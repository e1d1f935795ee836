import type { AssDocument } from "../document.ts";
import { DEFAULT_EVENT } from "../event.ts";
import { ASS_COLUMNS } from "../lines/columns.ts";
import { mergeEvent, sameEvent } from "../lines/event-line.ts";
import { columnsForNewEvents, derivedEvent, eventEnd, listEvents, newEvent } from "../store/events.ts";
import { ExtradataTable, joinExtradataIds, namedIds, splitExtradataIds } from "../store/extradata.ts";
import type { EventRow } from "../store/row.ts";
import type { Rows } from "../store/rows.ts";
import { changedHead } from "./head.ts";
import { bodySlots, fingerprint } from "./order.ts";
import { type FileRecord, readKey, recordKey, type StoredEvent, writeRecord } from "./records.ts";

/** Some events of the file as it was, and those that a run made of them. */
interface Change {
  readonly from: EventRow[];
  readonly to: EventRow[];
}

/** The change that each changed or added event belongs to, by its slot. Edits hand a line's number down. */
function findChanges(before: readonly EventRow[], after: readonly EventRow[]): Map<number, Change> {
  const made = new Map<number | undefined, EventRow[]>();
  for (const event of after) if (!made.get(event.lineNumber)?.push(event)) made.set(event.lineNumber, [event]);
  const changes = new Map<number, Change>();
  let last: Change | undefined;
  for (const event of before) {
    const to = made.get(event.lineNumber);
    // A removed line goes with a changed one above it, so that reverting a joined line brings back all its parts.
    if (!to) last?.from.push(event);
    else last = to.length === 1 && sameEvent(event, to[0]) ? undefined : { from: [event], to };
    for (const { slot } of to ?? []) if (last) changes.set(slot, last);
  }
  last = undefined;
  for (const event of after) {
    if (event.lineNumber !== undefined) last = changes.get(event.slot);
    else {
      last ??= { from: [], to: [] };
      last.to.push(event);
      changes.set(event.slot, last);
    }
  }
  return changes;
}

/** The slots that `before` would have, in order, if only the changes were undone. */
function orderOnceUndone(after: Rows, changes: ReadonlyMap<number, Change>): number[] {
  const undone = new Set<Change>();
  return bodySlots(after).flatMap((slot) => {
    const change = changes.get(slot);
    if (!change) return after.at(slot).kind === "event" ? ((after.at(slot) as EventRow).lineNumber ?? 0) - 1 : slot;
    if (undone.has(change)) return [];
    undone.add(change);
    return change.from.map((event) => event.slot);
  });
}

function writeRecords(before: Rows, after: Rows, generated: boolean, style: string): void {
  const old = listEvents(before);
  const events = listEvents(after);
  const oldData = new ExtradataTable(before, old, new Set());
  const table = new ExtradataTable(after, [...old, ...events], new Set());
  const step = 1 + namedIds(old).reduce((most, id) => Math.max(most, readKey(oldData.get(id)?.key)?.step ?? 0), 0);
  const stillNamed = new Set(namedIds(events));
  const stored = (event: EventRow): StoredEvent => {
    const data = namedIds([event]).flatMap((id) => {
      const record = stillNamed.has(id) ? undefined : oldData.get(id);
      return record ? [[id, record.key, record.value] as const] : [];
    });
    const isStandard = before.wasSsa || event.columns.equals(ASS_COLUMNS.event);
    return {
      line: before.line(event.slot),
      format: isStandard ? undefined : event.columns.spelling,
      data: data.length > 0 ? data : undefined,
    };
  };

  const changes = findChanges(old, events);
  const body = bodySlots(before);
  const undone = orderOnceUndone(after, changes);
  const kept = new Set(undone);
  const inOrder = !generated && body.length === undone.length && body.every((slot, i) => slot === undone[i]);
  const entry = (slot: number): string | StoredEvent =>
    kept.has(slot) || before.at(slot).kind !== "event"
      ? fingerprint(before, slot)
      : stored(before.at(slot) as EventRow);
  const file: FileRecord = {
    ...changedHead(before, after),
    order: inOrder ? undefined : body.map(entry),
    generated: generated || undefined,
  };

  for (const { from, to } of new Set(changes.values())) {
    const id = table.add(recordKey("lines", step), writeRecord({ events: from.map(stored) }));
    for (const event of to) {
      const { ids, rest } = splitExtradataIds(event.text);
      after.set(
        event.slot,
        derivedEvent(event, mergeEvent(event, { text: joinExtradataIds([...ids, id], rest) }), event.slot),
      );
    }
  }
  table.sort();
  if (inOrder && file.headers.length + file.styles.length === 0) return;
  // Aegisub drops a record that no event names.
  const id = table.add(recordKey("file", step), writeRecord(file));
  table.sort();
  const text = joinExtradataIds([id], "Keep this line for kirafx's revert");
  const end = eventEnd(after);
  const fields = { ...DEFAULT_EVENT, comment: true, style, effect: "revert", text };
  after.insert(end, newEvent(fields, after.freeSlot, columnsForNewEvents(after)));
}

/**
 * Puts in `output`'s extradata all it takes to get back to `loaded`, of which it is an edited clone.
 * `generated` says that `fx` lines will follow its events.
 */
export function storeOriginals(loaded: AssDocument, output: AssDocument, generated: boolean): void {
  if (!output.edited && !generated) return;
  const style = output.styles[0]?.name ?? "Default";
  loaded.clone().editRows((before) => output.editRows((after) => writeRecords(before, after, generated, style)));
}
