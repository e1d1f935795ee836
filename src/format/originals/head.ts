import { ASS_COLUMNS, Columns } from "../lines/columns.ts";
import { splitEntry } from "../lines/values.ts";
import { findHeader, listHeaders, writeHeader } from "../store/headers.ts";
import type { Rows } from "../store/rows.ts";
import { styleAt, styleRow, styleSlots, writeStyleRow } from "../store/styles.ts";
import type { FileRecord } from "./records.ts";

type Head = Pick<FileRecord, "headers" | "styles">;
type Slots = Map<string, number>;

const headerSlots = (rows: Rows): Slots => new Map(listHeaders(rows).map(({ key, slot }) => [key, slot]));
const namedStyles = (rows: Rows): Slots => new Map(styleSlots(rows).map((at) => [styleAt(rows, at).style.name, at]));

/** The names whose lines differ, each with its slot in `before`. */
function differing(before: Rows, after: Rows, list: (rows: Rows) => Slots): [string, number | undefined][] {
  const old = list(before);
  const now = list(after);
  const line = (rows: Rows, slot?: number): string | undefined => (slot === undefined ? undefined : rows.line(slot));
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((name) => line(before, old.get(name)) !== line(after, now.get(name)))
    .map((name) => [name, old.get(name)]);
}

/** The headers and styles of `before` that `after` has otherwise. */
export function changedHead(before: Rows, after: Rows): Head {
  return {
    headers: differing(before, after, headerSlots).map(([key, slot]) => [
      key,
      slot === undefined ? null : before.line(slot),
    ]),
    styles: differing(before, after, namedStyles).map(([name, slot]) => {
      if (slot === undefined) return [name];
      const { columns } = styleAt(before, slot);
      return columns.equals(ASS_COLUMNS.style)
        ? [name, before.line(slot)]
        : [name, before.line(slot), columns.spelling];
    }),
  };
}

export function restoreHead(rows: Rows, { headers, styles }: Head): void {
  for (const [key, line] of headers) {
    writeHeader(rows, key, line === null ? undefined : splitEntry(line).value);
    const header = findHeader(rows, key);
    if (header && line !== null) rows.set(header.slot, { kind: "entry", line });
  }
  const slots = namedStyles(rows);
  for (const [name, line, format] of styles) {
    const slot = slots.get(name);
    slots.delete(name);
    if (line === undefined) {
      if (slot !== undefined) rows.remove(slot);
      continue;
    }
    const row = styleRow(line, format === undefined ? ASS_COLUMNS.style : new Columns("style", format));
    if (slot !== undefined && styleAt(rows, slot).columns.equals(row.columns)) rows.set(slot, row);
    else writeStyleRow(rows, slot, row.style);
  }
}
