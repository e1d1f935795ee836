import { KirafxError } from "../../base/error.ts";
import type { AssDocument } from "../document.ts";
import { ASS_COLUMNS, Columns } from "../lines/columns.ts";
import { mergeEvent, readEvent } from "../lines/event-line.ts";
import { columnsForNewEvents, derivedEvent, listEvents, newEvent } from "../store/events.ts";
import { ExtradataTable, joinExtradataIds, namedIds, splitExtradataIds } from "../store/extradata.ts";
import { type AssEvent, EventRow } from "../store/row.ts";
import type { Rows } from "../store/rows.ts";
import { restoreHead } from "./head.ts";
import { restoreOrder } from "./order.ts";
import { type FileRecord, readKey, readRecord, type StoredEvent } from "./records.ts";

/** A record of originals, and the events that name it. */
interface Group {
  readonly kind: "lines" | "file";
  readonly step: number;
  readonly value: string;
  readonly members: EventRow[];
}

interface RestoreOptions {
  /** How many runs to undo at most. */
  readonly steps: number;
  /** Whether an event is of the kind that effects append. Those have no mark. */
  isGenerated(event: AssEvent): boolean;
}

class Restorer {
  readonly #released = new Set<number>();
  readonly #table: ExtradataTable;
  readonly #isWhole: boolean;
  readonly #undone = new Set<number>();

  constructor(
    private readonly rows: Rows,
    private readonly chosen: Set<number>,
    private readonly isGenerated: RestoreOptions["isGenerated"],
    private readonly file?: string,
  ) {
    const events = listEvents(rows);
    this.#table = new ExtradataTable(rows, events, this.#released);
    this.#isWhole = chosen.size === events.length;
  }

  /** Undoes the last `steps` runs that touched the chosen events, and returns how many there were. */
  run(steps: number): number {
    while (this.#undone.size < steps) {
      const groups = this.#chosenGroups();
      const step = groups.reduce((most, group) => Math.max(most, group.step), -1);
      if (step < 0) break;
      this.#undone.add(step);
      const last = groups.filter((group) => group.step === step);
      const files = last.filter(({ kind }) => kind === "file");
      const records = files.map((group) => this.#takeFileRecord(group));
      for (const group of last) if (group.kind === "lines") this.#undoLines(group);
      for (const [i, record] of records.entries()) this.#undoFile(record, files[i].members[0].slot);
    }
    this.#table.dropUnused(listEvents(this.rows));
    return this.#undone.size;
  }

  /** The groups of the chosen events. A group is undone as one, so its other members come to be chosen too. */
  #chosenGroups(): Group[] {
    const all = new Map<number, Group>();
    const events = listEvents(this.rows);
    for (const event of events) {
      for (const id of new Set(namedIds([event]))) {
        const { key, value = "" } = this.#table.get(id) ?? {};
        const name = readKey(key);
        if (!name || this.#undone.has(name.step) || (name.kind === "file" && !this.#isWhole)) continue;
        if (!all.get(id)?.members.push(event)) all.set(id, { ...name, value, members: [event] });
      }
    }
    const groups = new Set<Group>();
    const reached = new Set(events.filter(({ slot }) => this.chosen.has(slot)));
    for (const event of reached) {
      for (const group of namedIds([event]).map((id) => all.get(id))) {
        if (!group || groups.has(group)) continue;
        groups.add(group);
        for (const member of group.members) reached.add(member);
      }
    }
    return [...groups];
  }

  #takeFileRecord({ value, members }: Group): FileRecord {
    const record = readRecord("file", value, { file: this.file, line: members[0].lineNumber });
    for (const member of members) this.#remove(member);
    return record;
  }

  #undoLines({ value, members }: Group): void {
    const { events } = readRecord("lines", value, { file: this.file, line: members[0].lineNumber });
    const present = members.filter((member) => this.rows.find(member.slot) === member);
    if (present.length === 0) return;
    const [{ slot, columns, lineNumber }] = present;
    // Each member comes to stand for all the originals, by way of the first.
    for (const member of present.slice(1)) this.rows.lineage.record(member.slot, slot);
    let last = slot;
    for (const event of events) {
      last = this.#insert(last, event, columns, lineNumber);
      this.rows.lineage.record(slot, last);
    }
    for (const member of present) this.#remove(member);
  }

  /** The lines that come back take over from `carrier`, the slot of the line that held the record. */
  #undoFile(record: FileRecord, carrier: number): void {
    const { rows } = this;
    restoreHead(rows, record);
    if (!record.order) return;
    const columns = columnsForNewEvents(rows);
    const bringBack = (after: number, event: StoredEvent): number => {
      const slot = this.#insert(after, event, columns);
      rows.lineage.record(carrier, slot);
      return slot;
    };
    for (const slot of restoreOrder(rows, record.order, bringBack)) {
      const row = rows.at(slot);
      if (record.generated && row.kind === "event" && this.isGenerated(row)) this.#remove(row);
    }
  }

  #remove(event: EventRow): void {
    if (!this.rows.find(event.slot)) return;
    for (const id of namedIds([event])) this.#released.add(id);
    this.rows.remove(event.slot);
  }

  /** The line comes back as it was spelt, unless an editor has since given the file other columns. */
  #insert(after: number, { line, format, data = [] }: StoredEvent, inForce: Columns, lineNumber?: number): number {
    const { rows } = this;
    const columns = format === undefined ? ASS_COLUMNS.event : new Columns("event", format);
    const fields = readEvent(line, columns, () => {});
    if (!fields) throw new KirafxError("A stored original is damaged: it lacks some fields", { file: this.file });
    const { ids, rest } = splitExtradataIds(fields.text);
    const now = ids.map((id) => {
      const [, key, value] = data.find((item) => item[0] === id) ?? [];
      const record = this.#table.get(id);
      const isThere = key === undefined || value === undefined || (record?.key === key && record.value === value);
      return isThere ? id : this.#table.add(key, value, id);
    });
    // Records take slots too, so the event's is known only now.
    const slot = rows.freeSlot;
    const event =
      columns.equals(inForce) || !inForce.covers(ASS_COLUMNS.event)
        ? new EventRow(fields, lineNumber, slot, columns, line)
        : newEvent(fields, slot, inForce, lineNumber);
    const renumbered = (): EventRow =>
      derivedEvent(event, mergeEvent(event, { text: joinExtradataIds(now, rest) }), slot);
    this.chosen.add(slot);
    return rows.insert(after, now.every((id, i) => id === ids[i]) ? event : renumbered());
  }
}

/** Brings back what `storeOriginals` stored for some events, and returns how many runs it undid. */
export function restoreOriginals(document: AssDocument, events: readonly AssEvent[], options: RestoreOptions): number {
  const slots = events.map((event) => (document.current(event) as EventRow).slot);
  const restore = (rows: Rows): number =>
    new Restorer(rows, new Set(slots), options.isGenerated, document.path).run(options.steps);
  // A rehearsal on a copy finds a damaged record before anything has changed.
  return document.clone().editRows(restore) > 0 ? document.editRows(restore) : 0;
}
