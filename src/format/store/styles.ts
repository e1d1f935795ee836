import { checkString } from "../../base/arguments.ts";
import { ASS_COLUMNS, type Columns } from "../lines/columns.ts";
import { holdsStyle, mergeStyle, patchStyle, readStyle, writeStyle } from "../lines/style-line.ts";
import { oneField, trimBlanks, unstarred } from "../lines/values.ts";
import { DEFAULT_STYLE, type Style } from "../style.ts";
import type { StyleRow } from "./row.ts";
import { NONE, type Rows } from "./rows.ts";
import { addSection, lastUnder, slotsUnder, titleAt, titlesIn } from "./sections.ts";

export const styleAt = (rows: Rows, slot: number): StyleRow => rows.at(slot) as StyleRow;

export function styleSlots(rows: Rows): number[] {
  return [...slotsUnder(rows, titlesIn(rows, "styles"))].filter((slot) => rows.at(slot).kind === "style");
}

/** The name that a style is listed under when an event or a caller spells it `name`. */
export function styleKey(name: string): string {
  checkString(name, "A style's name");
  return unstarred(trimBlanks(oneField(name)));
}

/** The style that an event gets, by libass's rule, or undefined if the name is unknown. */
export function lookUpStyle(styles: ReadonlyMap<string, Style>, name: string): Style | undefined {
  const key = styleKey(name);
  return styles.get(key.toLowerCase() === "default" ? "Default" : key);
}

/** The row for a line of ASS, so that the style holds just what the file does. */
export function styleRow(line: string, columns: Columns): StyleRow {
  return { kind: "style", line, columns, style: readStyle(line, columns, false, () => {}) };
}

/** The row after which a new style goes. libass finds only the styles that come before an event. */
function styleEnd(rows: Rows): number {
  const [events = NONE] = titlesIn(rows, "events");
  const early = events === NONE ? rows.titles : rows.titles.slice(0, rows.titles.indexOf(events));
  const title =
    early.findLast((slot) => titleAt(rows, slot).known && titleAt(rows, slot).zone === "styles") ??
    addSection(rows, "V4+ Styles", events);
  const last = lastUnder(rows, title, (row) => row.kind === "style" || row.kind === "format");
  if (last !== title) return last;
  return rows.insert(title, { kind: "format", columns: ASS_COLUMNS.style, line: ASS_COLUMNS.style.line });
}

/** Changes the style in a slot, or adds one if there is no slot, and returns its slot. */
export function writeStyleRow(rows: Rows, slot: number | undefined, changes: Partial<Style>): number {
  const old = slot === undefined ? undefined : styleAt(rows, slot);
  const style = mergeStyle(old?.style ?? DEFAULT_STYLE, changes);
  const place = slot ?? styleEnd(rows);
  const own = styleAt(rows, place).columns;
  const columns = (old ? holdsStyle(own, style) : own.covers(ASS_COLUMNS.style)) ? own : ASS_COLUMNS.style;
  const line =
    old && columns === own ? patchStyle(rows.line(place), own, old.style, style) : writeStyle(style, columns);
  if (!old) return rows.insert(place, styleRow(line, columns));
  if (line !== rows.line(place)) rows.set(place, styleRow(line, columns));
  return place;
}
