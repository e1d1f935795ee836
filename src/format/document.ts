import { concatBytes, copyBytes, decodeUtf8, encodeUtf8, UTF8_BOM_SIZE } from "../base/bytes.ts";
import { KirafxError, show, type Warning } from "../base/error.ts";
import { knownSpelling } from "../base/lists.ts";
import { warnOfUnknownOptions } from "../base/options.ts";
import { warnOfStrayFields } from "../base/stray-fields.ts";
import type { Decoded } from "./encoding/decode.ts";
import { DEFAULT_EVENT, EVENT_FIELDS, type EventFields } from "./event.ts";
import { ASS_COLUMNS, type Columns } from "./lines/columns.ts";
import { mergeEvent, sameEvent, writeEvent } from "./lines/event-line.ts";
import type { Meta } from "./meta.ts";
import { type Attachment, readAttachments, writeAttachment } from "./store/attachments.ts";
import { columnsForNewEvents, currentEvent, derivedEvent, eventEnd, newEvent } from "./store/events.ts";
import { splitExtradataIds } from "./store/extradata.ts";
import { findHeader, writeHeader } from "./store/headers.ts";
import type { AssEvent, EventRow } from "./store/row.ts";
import { Rows } from "./store/rows.ts";
import { type AssSection, listSections } from "./store/sections.ts";
import { lookUpStyle, styleAt, styleKey, writeStyleRow } from "./store/styles.ts";
import { type Dialect, pinBorderScaling, upgradeToAss } from "./store/upgrade.ts";
import { Views } from "./store/views.ts";
import { type ChunkOptions, writeRows } from "./store/write.ts";
import { DEFAULT_STYLE, type Style } from "./style.ts";

/** What a document was read from. Its clones share it. */
interface Origin {
  readonly input: string | Uint8Array;
  readonly decoded: Decoded;
  readonly dialect: Dialect;
  readonly path: string | undefined;
  readonly warnings: readonly Warning[];
}

/** An event with the changes that were given to `method`, which may be a whole event or line. */
function withChanges(event: EventFields, changes: Partial<EventFields>, method: string): EventFields {
  warnOfStrayFields(changes, method, EVENT_FIELDS);
  return mergeEvent(event, changes);
}

/**
 * An ASS file, line by line, from `parseAss`. Unedited, it comes back exactly; edited, every other line does.
 * @example
 * const document = parseAss(text);
 * for (const event of document.events) document.changeEvent(event, { layer: event.layer + 1 });
 * writeFileSync("out.ass", document.toBytes());
 */
export class AssDocument {
  /** The `path` it was parsed with. */
  readonly path: string | undefined;
  /** The encoding it was read in, such as `utf-8` or `shift_jis`. */
  readonly encoding: string;
  /** Whether that encoding is a guess. */
  readonly encodingGuessed: boolean;
  /** What had to be guessed or ignored in reading it. */
  readonly warnings: readonly Warning[];
  readonly #origin: Origin;
  readonly #rows: Rows;
  #views: Views;
  #columns: Columns;
  #edited = false;
  #revision = 0;

  /** @internal */
  constructor(origin: Origin, rows: Rows) {
    if (!(rows instanceof Rows)) throw new KirafxError("An AssDocument is not made with new. Use parseAss(text)");
    this.path = origin.path;
    this.encoding = origin.decoded.encoding;
    this.encodingGuessed = origin.decoded.guessed;
    this.warnings = origin.warnings;
    this.#origin = origin;
    this.#rows = rows;
    this.#views = new Views(rows, origin.dialect);
    this.#columns = origin.dialect.type === "ssa" ? ASS_COLUMNS.event : columnsForNewEvents(rows);
  }

  /** Whether anything was changed since it was read. */
  get edited(): boolean {
    return this.#edited;
  }

  /** @internal A number that every edit changes. */
  get revision(): number {
    return this.#revision;
  }

  /** Every line by section, comments and unknown sections too. The list is made anew each time. */
  get sections(): readonly AssSection[] {
    return listSections(this.#rows);
  }

  /** What the headers say. */
  get meta(): Meta {
    return this.#views.meta;
  }

  /** The styles, in order. Of several with one name, only the one that counts is here. */
  get styles(): readonly Style[] {
    return [...this.#views.styles.byName.values()];
  }

  /** The events, comments too, in order. */
  get events(): readonly AssEvent[] {
    return this.#views.events;
  }

  /** The embedded fonts and graphics. */
  get attachments(): readonly Attachment[] {
    this.#views.attachments ??= readAttachments(this.#rows);
    return this.#views.attachments;
  }

  /** The value of a header such as `Title` or `Video File`. Keys are case-sensitive, as in libass. */
  header(key: string): string | undefined {
    return findHeader(this.#rows, key)?.value;
  }

  /** The style libass draws an event in when its Style field is `name`: that one, else Default, else Arial 18. */
  findStyle(name: string): Style {
    const { byName } = this.#views.styles;
    return lookUpStyle(byName, name) ?? byName.get("Default") ?? DEFAULT_STYLE;
  }

  /** Sets a header; `undefined` removes it. */
  setHeader(key: string, value: string | number | undefined): void {
    if (value !== undefined && typeof value !== "string" && !Number.isFinite(value)) {
      throw new KirafxError(`The ${key} header must be a string or a finite number, not ${show(value)}`);
    }
    if (this.header(key) === value?.toString()) return;
    writeHeader(this.#editHead(), key, value?.toString());
    this.#views.headersChanged();
  }

  /** Changes some fields of the style called `name`, or adds it, with libass's defaults for the fields left out. */
  setStyle(name: string, changes: Partial<Style>): Style {
    const typed = styleKey(name);
    if (typed === "") throw new KirafxError("A style needs a name");
    if (typeof changes !== "object") warnOfUnknownOptions(changes, "setStyle", Object.keys(DEFAULT_STYLE) as never[]);
    const { slots } = this.#views.styles;
    // Some fields are for the style that looks so named. A whole style, which has a name, is added as it is spelt.
    const isExact = slots.has(typed) || changes?.name !== undefined;
    const key = isExact ? typed : (knownSpelling(typed, [...slots.keys()]) ?? typed);
    const rows = this.#editHead();
    const slot = writeStyleRow(rows, this.#views.styles.slots.get(key), { ...changes, name: key });
    this.#views.styleChanged(slot);
    return styleAt(rows, slot).style;
  }

  /** Changes some fields of an event and returns it as it is now. The other fields keep their spelling. */
  changeEvent(event: AssEvent, changes: Partial<EventFields>): AssEvent {
    const old = currentEvent(this.#rows, event);
    const fields = withChanges(old, changes, "changeEvent");
    if (sameEvent(old, fields)) return old;
    const row = derivedEvent(old, fields, old.slot);
    this.#edit().set(row.slot, row);
    this.#views.eventChanged(row);
    return row;
  }

  /** Puts changed copies of an event in its place, one for each item, and returns them. An empty list removes it. */
  replaceEvent(event: AssEvent, replacements: readonly Partial<EventFields>[]): AssEvent[] {
    const old = currentEvent(this.#rows, event);
    const all = replacements.map((changes) => withChanges(old, changes, "replaceEvent"));
    if (all.length === 1) return [this.changeEvent(old, all[0])];
    const rows = this.#edit();
    this.#views.eventsMoved();
    if (all.length === 0) rows.remove(old.slot);
    let last = old.slot;
    return all.map((fields, i) => {
      if (i === 0) return this.changeEvent(old, fields);
      const row = derivedEvent(old, fields, rows.freeSlot);
      last = rows.insert(last, row);
      rows.lineage.record(old.slot, last);
      return row;
    });
  }

  /** Adds events before or after another, or else after the last, and returns them. */
  insertEvents(
    events: readonly Partial<EventFields>[],
    place: { before?: AssEvent; after?: AssEvent } = {},
  ): AssEvent[] {
    warnOfUnknownOptions(place, "insertEvents", ["before", "after"]);
    const all = events.map((fields) => withChanges(DEFAULT_EVENT, fields, "insertEvents"));
    if (all.length === 0) return [];
    const rows = this.#edit();
    const before = place.before && rows.previous(currentEvent(rows, place.before).slot);
    let last = before ?? (place.after ? currentEvent(rows, place.after).slot : eventEnd(rows));
    this.#views.eventsMoved();
    return all.map((fields) => {
      const row = newEvent(fields, rows.freeSlot, this.#columns);
      last = rows.insert(last, row);
      return row;
    });
  }

  /** Has some events take each other's places, so that they come in the order given. Other lines stay put. */
  reorderEvents(events: readonly AssEvent[]): void {
    const slots = events.map((event) => currentEvent(this.#rows, event).slot);
    const moving = new Set(slots);
    if (moving.size < slots.length) throw new KirafxError("The new order names an event twice");
    if (this.#views.events.filter(({ slot }) => moving.has(slot)).every(({ slot }, i) => slot === slots[i])) return;
    this.#edit().reorder(slots);
    this.#views.eventsMoved();
  }

  /** Embeds a font or a picture, in the place of any with the same name. */
  addAttachment(attachment: Attachment): void {
    writeAttachment(this.#edit(), warnOfUnknownOptions(attachment, "addAttachment", ["kind", "name", "data"]));
    this.#views.attachments = undefined;
  }

  /** The value that Aegisub's extradata holds for an event under `key`. */
  extradata(event: AssEvent, key: string): string | undefined {
    const { ids } = splitExtradataIds(currentEvent(this.#rows, event).text);
    return ids.length === 0 ? undefined : this.#views.extradata.valueFor(ids, key);
  }

  /** Stores a value with an event in Aegisub's extradata and returns the event; `undefined` removes the value. */
  setExtradata(event: AssEvent, key: string, value: string | undefined): AssEvent {
    const old = currentEvent(this.#rows, event);
    if (this.extradata(old, key) === value) return old;
    this.#edit();
    return this.changeEvent(old, { text: this.#views.extradata.store(old.text, key, value) });
  }

  /** A copy that can be edited apart from this one. They share the events they have in common. */
  clone(): AssDocument {
    const copy = new AssDocument(this.#origin, new Rows(this.#rows.source, this.#rows));
    copy.#edited = this.#edited;
    copy.#columns = this.#columns;
    copy.#views.released = new Set(this.#views.released);
    return copy;
  }

  /** The file's text. It starts with U+FEFF if the input had a BOM. */
  toString(): string {
    const { input, decoded } = this.#origin;
    if (!this.#edited && typeof input === "string") return input;
    const text = this.#edited ? decodeUtf8(this.toBytes(), UTF8_BOM_SIZE) : decodeUtf8(decoded.utf8);
    return decoded.bom ? `\uFEFF${text}` : text;
  }

  /** The file's bytes: those that were read, or once edited, UTF-8 with a BOM. */
  toBytes(): Uint8Array {
    if (this.#edited) return concatBytes([...this.chunks()]);
    const { input } = this.#origin;
    return typeof input === "string" ? encodeUtf8(input) : copyBytes(input);
  }

  /** @internal What an event has become through the edits since it was listed. */
  current(event: AssEvent): AssEvent {
    return currentEvent(this.#rows, event);
  }

  /** @internal Where one of `events` is among them. */
  indexOf(event: AssEvent): number {
    return this.#views.indexOf(event as EventRow);
  }

  /** @internal The time to give `descendants` later, for an event that is listed now. */
  get lineageTime(): number {
    return this.#rows.lineage.now;
  }

  /** @internal The events that one of this document's has become since a time, through splits and joins too. */
  descendants(event: AssEvent, since: number): AssEvent[] {
    const rows = this.#rows;
    const slots = rows.lineage.descendants((event as EventRow).slot, since);
    return slots.map((slot) => rows.find(slot)).filter((row) => row?.kind === "event");
  }

  /** @internal Removes an event, and records that `heir` now holds what it did. */
  mergeInto(event: AssEvent, heir: AssEvent): void {
    const rows = this.#rows;
    rows.lineage.record(currentEvent(rows, event).slot, currentEvent(rows, heir).slot);
    this.replaceEvent(event, []);
  }

  /** @internal The line ending that new lines take. */
  get newline(): string {
    return this.#rows.source.newline;
  }

  /** @internal A line for the `append` of `chunks`, with its line ending. */
  formatEvent(fields: EventFields): string {
    // Newer libass finds a style whose name ends in a space only by that spelling.
    const style = this.#views.styles.padded.get(fields.style);
    return writeEvent(style === undefined ? fields : { ...fields, style }, this.#columns) + this.#rows.source.newline;
  }

  /** @internal The file as ASS in UTF-8 with a BOM, in pieces. The document itself does not change. */
  chunks(options: ChunkOptions = {}): Generator<Uint8Array> {
    const needsUpgrade = !this.#edited && this.#origin.dialect.type !== "ass";
    this.#views.dropUnusedExtradata();
    return writeRows(needsUpgrade ? this.clone().#edit() : this.#rows, this.#columns, options);
  }

  /** @internal Lets `work` read and edit the lines themselves, as ASS. */
  editRows<T>(work: (rows: Rows) => T): T {
    this.#views.dropUnusedExtradata();
    try {
      return work(this.#edit());
    } finally {
      this.#views = new Views(this.#rows, this.#origin.dialect);
    }
  }

  #edit(): Rows {
    this.#revision++;
    if (this.#edited) return this.#rows;
    this.#edited = true;
    upgradeToAss(this.#rows, this.#origin.dialect);
    if (this.#origin.dialect.type !== "ass") this.#views = new Views(this.#rows, this.#origin.dialect);
    return this.#rows;
  }

  #editHead(): Rows {
    const { dialect } = this.#origin;
    if (dialect.scaledBy === "ffmpeg") pinBorderScaling(this.#edit(), dialect);
    return this.#edit();
  }
}
