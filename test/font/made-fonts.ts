import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { viewOf } from "../../src/base/bytes.ts";
import { FontLibrary } from "../../src/font/library.ts";
import { buildSfnt } from "../../src/font/sfnt/build.ts";
import { memoryFontFile } from "../../src/font/sfnt/font-file.ts";
import { Sfnt } from "../../src/font/sfnt/sfnt.ts";
import { FONTS, scratchDir } from "../support/files.ts";

export const words = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();

/** A name table from `[id, text, language]` entries. */
export function nameTable(entries) {
  const texts = entries.map(([, text]) => Buffer.from(text, "utf16le").swap16());
  const records = entries.map(([id, , language = 0x409], i) =>
    words(3, 1, language, id, texts[i].length, Buffer.concat(texts.slice(0, i)).length),
  );
  return Buffer.concat([words(0, entries.length, 6 + 12 * entries.length), ...records, ...texts]);
}

/** A cmap table from `[platform, encoding, subtable]` entries. */
export function cmapTable(...entries) {
  const subtables = entries.map((entry) => entry[2]);
  const records = entries.map(([platform, encoding], i) =>
    words(platform, encoding, 0, 4 + 8 * entries.length + Buffer.concat(subtables.slice(0, i)).length),
  );
  return Buffer.concat([words(0, entries.length), ...records, ...subtables]);
}

/** A cmap subtable that gives `glyphs` to the codes from `first` on. */
export const trimmed = (first, ...glyphs) => words(6, 10 + 2 * glyphs.length, 0, first, glyphs.length, ...glyphs);

/** A font from npm with other names, OS/2 fields (by offset) or whole tables (null removes one). */
export function madeFont({ from = FONTS.hebrew, family, names, os2 = {}, tables = {} }) {
  const sfnt = new Sfnt(memoryFontFile("source", readFileSync(from)), 0);
  const all = sfnt.tables(sfnt.tags);
  if (family || names) all.set("name", nameTable(names ?? [[1, family]]));
  for (const [at, value] of Object.entries(os2)) sfnt.view("OS/2").setUint16(Number(at), value);
  for (const [tag, table] of Object.entries(tables)) table ? all.set(tag, table) : all.delete(tag);
  return buildSfnt(all);
}

export const OS2 = { weight: 4, width: 6, flags: 62, typoAscent: 68, typoDescent: 70, winAscent: 74, winDescent: 76 };

/** Several fonts in one TTC file. */
export function collection(...fonts) {
  const header = Buffer.concat([Buffer.from("ttcf"), words(1, 0, 0, fonts.length), Buffer.alloc(4 * fonts.length)]);
  let offset = header.length;
  fonts.forEach((font, i) => {
    const view = viewOf(font);
    for (let at = 20; at < 12 + 16 * view.getUint16(4); at += 16) view.setUint32(at, view.getUint32(at) + offset);
    header.writeUInt32BE(offset, 12 + 4 * i);
    offset += font.length;
  });
  return Buffer.concat([header, ...fonts]);
}

/** Writes files into a folder and returns the folder. */
export function folderOf(files, folder = scratchDir()) {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

/** A library, its warnings, and a short way to ask it for a font. */
export async function openFonts(options = {}) {
  const warnings = [];
  const library = await FontLibrary.open({ ...options, warn: (warning) => warnings.push(warning) });
  const font = (family, weight = 400, italic = false) => library.font({ family, weight, italic }, "Main");
  return { library, warnings, font };
}

export const attached = (...fonts) => openFonts({ attachments: fonts.map((data, i) => ({ name: `${i}`, data })) });

export const codePoints = (text) => [...text].map((character) => character.codePointAt(0));
