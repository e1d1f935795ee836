import { KirafxError, show } from "../../base/error.ts";
import { uudecode, uuencode } from "../lines/uuencode.ts";
import { oneLine, splitEntry, trimBlanks } from "../lines/values.ts";
import { eventEnd } from "./events.ts";
import type { Rows } from "./rows.ts";
import { addSection, lastUnder, slotsUnder, titlesIn, titlesNamed } from "./sections.ts";

/** A file embedded in `[Fonts]` or `[Graphics]`. */
export interface Attachment {
  /** Which of the two sections holds it. */
  readonly kind: "font" | "graphic";
  /** Its file name. */
  readonly name: string;
  /** Its content. */
  readonly data: Uint8Array;
}

const KINDS = {
  font: { section: "Fonts", key: "fontname" },
  graphic: { section: "Graphics", key: "filename" },
} as const;

/** Each file's name and the slots of its lines, the one that names it first. */
function locate(rows: Rows, kind: Attachment["kind"]): { name: string; slots: number[] }[] {
  const files: { name: string; slots: number[] }[] = [];
  for (const slot of slotsUnder(rows, titlesNamed(rows, KINDS[kind].section))) {
    const row = rows.at(slot);
    if (row.kind === "entry" && !row.columns) files.push({ name: splitEntry(rows.line(slot)).value, slots: [slot] });
    else if (row.kind === "data") files.at(-1)?.slots.push(slot);
  }
  return files;
}

export function readAttachments(rows: Rows): Attachment[] {
  return (["font", "graphic"] as const).flatMap((kind) =>
    locate(rows, kind).map(({ name, slots }) => {
      const lines = slots.slice(1).map((slot) => trimBlanks(rows.line(slot)));
      return { kind, name, data: uudecode(lines.join("")) };
    }),
  );
}

/** libass reads an unknown section after `[Fonts]` as font data, so `[Graphics]` goes before it and `[Events]` after. */
function sectionFor(rows: Rows, kind: Attachment["kind"]): number {
  const existing = titlesNamed(rows, KINDS[kind].section).at(-1);
  if (existing !== undefined) return existing;
  eventEnd(rows);
  return addSection(rows, KINDS[kind].section, titlesIn(rows, "fonts")[0] ?? titlesIn(rows, "events")[0]);
}

/** Adds a file, or replaces the content of the one with its name. */
export function writeAttachment(rows: Rows, { kind, name, data }: Attachment): void {
  if (!Object.hasOwn(KINDS, kind) || typeof name !== "string" || !(data instanceof Uint8Array)) {
    throw new KirafxError(`Cannot attach ${show(name)}: give { kind: "font" or "graphic", name, data: a Uint8Array }`);
  }
  const title = trimBlanks(oneLine(name));
  const old = locate(rows, kind).find((file) => file.name === title);
  for (const slot of old?.slots.slice(1) ?? []) rows.remove(slot);
  let last =
    old?.slots[0] ??
    rows.insert(lastUnder(rows, sectionFor(rows, kind)), { kind: "entry", line: `${KINDS[kind].key}: ${title}` });
  const text = uuencode(data);
  for (let at = 0; at < text.length; at += 80)
    last = rows.insert(last, { kind: "data", line: text.slice(at, at + 80) });
}
