import { decodeUtf8, hexToBytes } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import { uudecode } from "../lines/uuencode.ts";
import { eventEnd } from "./events.ts";
import type { AssEvent } from "./row.ts";
import type { Rows } from "./rows.ts";
import { addSection, dropEmptySection, lastUnder, slotsUnder, titleAt, titlesNamed } from "./sections.ts";

const SECTION = "Aegisub Extradata";
const ENTRY = /^\s*Data:\s*(\d+),([^,]+),([eu])(.*)$/s;

/** One record of `[Aegisub Extradata]`. Events name theirs in a block such as `{=1=7}` at the start of their text. */
interface Extradata {
  readonly key: string;
  readonly value: string;
  readonly slot: number;
}

// Aegisub trims each line, so a final space is escaped too.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that the format escapes
const SPECIAL = /[\x00-\x1f#,:|]| $/g;

const escaped = (text: string): string =>
  text.replace(SPECIAL, (char) => `#${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);

const unescaped = (text: string): string =>
  text.replace(/(?:#[\da-f]{2})+/gi, (run) => decodeUtf8(hexToBytes(run.replaceAll("#", ""))));

export const isExtradataRecord = (line: string): boolean => ENTRY.test(line);

/** The ids that some events name. */
export const namedIds = (events: readonly AssEvent[]): number[] =>
  events.filter(({ text }) => text.startsWith("{=")).flatMap(({ text }) => splitExtradataIds(text).ids);

/** The records of a document, by id. */
export class ExtradataTable {
  readonly #records = new Map<number, Extradata>();
  #lastId = 0;
  /** The id of the record that stands last, while all are in order. */
  #lastInOrder: number | undefined = -1;

  constructor(
    private readonly rows: Rows,
    events: readonly AssEvent[],
    private readonly released: Set<number>,
  ) {
    for (const slot of slotsUnder(rows, titlesNamed(rows, SECTION))) {
      const [, id, key, coding, text] = ENTRY.exec(rows.line(slot)) ?? [];
      if (id === undefined) continue;
      const value = coding === "e" ? unescaped(text) : decodeUtf8(uudecode(text.trim()));
      this.#records.set(Number(id), { key: unescaped(key), value, slot });
      this.#trackOrder(Number(id));
    }
    // Lines pasted from another file name records that are not here, and must not come to name new ones.
    for (const id of [...this.#records.keys(), ...namedIds(events)]) {
      if (id < 2 ** 31) this.#lastId = Math.max(this.#lastId, id);
    }
  }

  get(id: number): Extradata | undefined {
    return this.#records.get(id);
  }

  valueFor(ids: readonly number[], key: string): string | undefined {
    return ids.map((id) => this.#records.get(id)).findLast((record) => record?.key === key)?.value;
  }

  /** An event's `text`, naming a new record for `key` in the place of any it had. Aegisub keeps one for each key. */
  store(text: string, key: string, value: string | undefined): string {
    if (typeof key !== "string" || key === "" || (value !== undefined && typeof value !== "string")) {
      throw new KirafxError(`Extradata needs a key and a string value, not ${show(key)} and ${show(value)}`);
    }
    const { ids, rest } = splitExtradataIds(text);
    const kept = ids.filter((id) => this.#records.get(id)?.key !== key);
    for (const id of ids) this.released.add(id);
    for (const id of kept) this.released.delete(id);
    if (value !== undefined) kept.push(this.add(key, value));
    this.sort();
    return joinExtradataIds(kept, rest);
  }

  /** Removes the released records that no event names, and leaves the rest in order. */
  dropUnused(events: readonly AssEvent[]): void {
    const used = new Set(namedIds(events));
    for (const id of this.released) {
      const record = this.#records.get(id);
      if (!record || used.has(id)) continue;
      this.rows.remove(record.slot);
      this.#records.delete(id);
    }
    this.released.clear();
    for (const title of titlesNamed(this.rows, SECTION)) dropEmptySection(this.rows, title);
    this.sort();
  }

  /** Adds a record and returns its id, which is `wanted` if that is free. */
  add(key: string, value: string, wanted?: number): number {
    const id = wanted === undefined || this.#records.has(wanted) ? this.#lastId + 1 : wanted;
    this.#lastId = Math.max(this.#lastId, id);
    const line = `Data: ${id},${escaped(key)},e${escaped(value)}`;
    const slot = this.rows.insert(lastUnder(this.rows, this.#section()), { kind: "entry", line });
    this.#records.set(id, { key, value, slot });
    this.#trackOrder(id);
    return id;
  }

  /** Puts the records in order of id. Call it after adding some. */
  sort(): void {
    if (this.#lastInOrder !== undefined) return;
    sortRecords(this.rows);
    this.#lastInOrder = [...this.#records.keys()].reduce((most, id) => Math.max(most, id), -1);
  }

  #trackOrder(id: number): void {
    const isInOrder = this.#lastInOrder !== undefined && id >= this.#lastInOrder;
    this.#lastInOrder = isInOrder ? id : undefined;
  }

  /** A new section follows `[Events]`: after `[Fonts]`, libass would read it as font data. */
  #section(): number {
    const { rows } = this;
    const existing = titlesNamed(rows, SECTION).at(-1);
    if (existing !== undefined) return existing;
    eventEnd(rows);
    const events = rows.titles.findLastIndex((slot) => titleAt(rows, slot).zone === "events");
    return addSection(rows, SECTION, rows.titles[events + 1]);
  }
}

/**
 * Has the records take each other's places so that they come in order of id. Aegisub searches them as a sorted list,
 * and drops those that it then misses.
 */
function sortRecords(rows: Rows): void {
  const records = [...slotsUnder(rows, titlesNamed(rows, SECTION))].flatMap((slot) => {
    const id = rows.at(slot).kind === "entry" ? ENTRY.exec(rows.line(slot))?.[1] : undefined;
    return id === undefined ? [] : { id: Number(id), slot };
  });
  if (records.every(({ id }, i) => i === 0 || records[i - 1].id <= id)) return;
  rows.reorder(records.sort((a, b) => a.id - b.id).map(({ slot }) => slot));
}

/** The extradata ids at the start of an event's text, and the text after them. */
export function splitExtradataIds(text: string): { ids: number[]; rest: string } {
  if (!text.startsWith("{=")) return { ids: [], rest: text };
  const block = text.slice(0, text.indexOf("}") + 1);
  const ids = block.slice(2, -1).split("=");
  if (!ids.every((id) => /^\d+$/.test(id))) return { ids: [], rest: text };
  return { ids: ids.map(Number), rest: text.slice(block.length) };
}

/** Text that names some extradata ids. */
export function joinExtradataIds(ids: readonly number[], rest: string): string {
  return ids.length > 0 ? `{=${ids.join("=")}}${rest}` : rest;
}
