import { splitEntry, trimBlanks } from "../lines/values.ts";
import type { Row, TitleRow, Zone } from "./row.ts";
import { NONE, type Rows } from "./rows.ts";

/** One line of a section. */
export interface AssEntry {
  /** `entry` is a `Key: value` line, `comment` starts with `;` or `!:`, and `data` is any other text. */
  readonly kind: "entry" | "comment" | "data" | "blank";
  /** What stands before the colon; empty for the other kinds. */
  readonly key: string;
  /** What stands after the colon or comment mark, trimmed. */
  readonly value: string;
  /** Counted from 1; undefined if the line was added. */
  readonly lineNumber: number | undefined;
}

/** A `[Section]` and its lines. */
export interface AssSection {
  /** The name between the brackets; empty for lines before the first section. */
  readonly name: string;
  /** The line of its title, counted from 1; undefined if it was added or has none. */
  readonly lineNumber: number | undefined;
  /** Its lines, in order. */
  readonly entries: readonly AssEntry[];
}

/** The sections libass knows, in lower case. */
export const ZONES = new Map<string, Zone>([
  ["script info", "info"],
  ["v4 styles", "styles"],
  ["v4+ styles", "styles"],
  ["events", "events"],
  ["fonts", "fonts"],
]);

export const titleAt = (rows: Rows, slot: number): TitleRow => rows.at(slot) as TitleRow;

/** The titles of the sections with a name, in any case. */
export function titlesNamed(rows: Rows, name: string): number[] {
  return rows.titles.filter((slot) => titleAt(rows, slot).name.toLowerCase() === name.toLowerCase());
}

/** The titles of the sections that libass reads as `zone`. */
export function titlesIn(rows: Rows, zone: Zone): number[] {
  return rows.titles.filter((slot) => titleAt(rows, slot).zone === zone);
}

/** The slots of the rows under some titles. */
export function* slotsUnder(rows: Rows, titles: readonly number[]): Generator<number> {
  for (const title of titles) {
    for (let slot = rows.next(title); slot !== NONE && rows.at(slot).kind !== "title"; slot = rows.next(slot)) {
      yield slot;
    }
  }
}

/** The last row under a title that passes `test`, or else the title. */
export function lastUnder(rows: Rows, title: number, test = (row: Row) => row.kind !== "blank"): number {
  let slot = rows.previous(rows.titles[rows.titles.indexOf(title) + 1] ?? NONE);
  while (slot !== title && !test(rows.at(slot))) slot = rows.previous(slot);
  return slot;
}

/** Adds an empty section before a title, or at the end, and returns its title. */
export function addSection(rows: Rows, name: string, before = NONE): number {
  const last = rows.previous(before);
  const index = before === NONE ? rows.titles.length : rows.titles.indexOf(before);
  const known = ZONES.get(name.toLowerCase());
  const zone = known ?? (index > 0 ? titleAt(rows, rows.titles[index - 1]).zone : "none");
  const title = rows.insert(last, { kind: "title", name, zone, known: known !== undefined, line: `[${name}]` });
  rows.insert(before === NONE ? last : title, { kind: "blank", line: "" });
  rows.titles = rows.titles.toSpliced(index, 0, title);
  return title;
}

/** Takes away a section that has no more lines, with the blank line that `addSection` gave it. */
export function dropEmptySection(rows: Rows, title: number): void {
  if (lastUnder(rows, title) !== title) return;
  const blank = title === rows.titles.at(-1) ? rows.previous(title) : rows.next(title);
  if (rows.find(blank)?.kind === "blank") rows.remove(blank);
  rows.remove(title);
  rows.titles = rows.titles.filter((slot) => slot !== title);
}

function entryAt(rows: Rows, slot: number): AssEntry {
  const row = rows.at(slot);
  const line = rows.line(slot);
  const lineNumber = rows.lineNumber(slot);
  if (row.kind === "blank" || row.kind === "data")
    return { kind: row.kind, key: "", value: trimBlanks(line), lineNumber };
  if (row.kind !== "comment") return { kind: "entry", ...splitEntry(line), lineNumber };
  return { kind: "comment", key: "", value: trimBlanks(line.replace(/^\s*(?:;|!:)/, "")), lineNumber };
}

/** Every line of a document, by section. */
export function listSections(rows: Rows): AssSection[] {
  const sections = [NONE, ...rows.titles].map((title) => ({
    name: title === NONE ? "" : titleAt(rows, title).name,
    lineNumber: title === NONE ? undefined : rows.lineNumber(title),
    entries: Array.from(slotsUnder(rows, [title]), (slot) => entryAt(rows, slot)),
  }));
  return sections[0].entries.length > 0 ? sections : sections.slice(1);
}
