import { bytesOf, copyBytes, viewOf } from "../../base/bytes.ts";
import { lazy } from "../../base/lazy.ts";
import { memo } from "../../base/memo.ts";
import { oncePer } from "../../base/once-per.ts";
import type { Face } from "../../font/face.ts";
import { bundledFiles } from "../../font/find/provided.ts";
import type { Font } from "../../font/font.ts";
import { instantiate } from "../../font/harfbuzz/instance.ts";
import type { Table } from "../../font/sfnt/build.ts";
import { memoryFontFile } from "../../font/sfnt/font-file.ts";
import { Sfnt } from "../../font/sfnt/sfnt.ts";
import type { FontSet } from "../libass/libass.ts";
import { buildCollection } from "./collection.ts";
import { FIRST_MARK, MARKS, markedCharacterMap, nameTable } from "./tables.ts";

// This libass has no fontconfig, and the script must reach it as written, so the fonts are changed instead. A font's
// first face is renamed to the family that was asked for. Each further face gets the default family and a character
// that no other has, its mark. Drawing a font's marks once makes libass take those faces in the layout's order.

const DEFAULT_FAMILY = "kirafx fallback";
/** Colour glyphs, bitmaps and signatures, which libass does not read. */
const UNUSED = ["CBDT", "CBLC", "EBDT", "EBLC", "sbix", "SVG ", "DSIG"];
/** libass emboldens a face that is more than this much lighter than it was asked to be. */
const FAUX_BOLD_GAP = 150;

const sharedTables = oncePer((sfnt: Sfnt) => sfnt.tables(sfnt.tags.filter((tag) => !UNUSED.includes(tag))));

let marksGiven = 0;

const partsOf = oncePer(({ typeface, file, info }: Face) => {
  // Of a variable font that it is handed, libass draws only the default instance.
  const sfnt = info.variation ? new Sfnt(memoryFontFile(file.name, instantiate(file, info)), 0) : typeface.sfnt;
  const mark = FIRST_MARK + (marksGiven++ % MARKS);
  return { sfnt, tables: sharedTables(sfnt), mark, cmap: lazy(() => markedCharacterMap(sfnt, mark)) };
});

/** An instance's `OS/2` table, with the weight and slant that make libass fake what the layout faked, and no more. */
function instanceStyle({ info, fauxBold, fauxItalic }: Face, old: DataView): Uint8Array {
  const WEIGHT_AT = 4;
  const SELECTION_AT = 62;
  const ITALIC_AND_BOLD = 0x21;
  const table = copyBytes(bytesOf(old));
  if (table.length < SELECTION_AT + 2) return table;
  const weight = Math.min(1000, info.weight) - (fauxBold ? FAUX_BOLD_GAP + 1 : 0);
  const selection = (old.getUint16(SELECTION_AT) & ~ITALIC_AND_BOLD) | Number(info.italic && !fauxItalic);
  const view = viewOf(table);
  view.setUint16(WEIGHT_AT, Math.max(100, weight));
  view.setUint16(SELECTION_AT, selection);
  return table;
}

function renamed(face: Face, family: string, isMarked: boolean): Map<string, Table> {
  const { sfnt, tables, cmap } = partsOf(face);
  const changed = new Map(tables).set("name", nameTable(family, face.family));
  if (face.info.variation) changed.set("OS/2", instanceStyle(face, sfnt.view("OS/2")));
  return isMarked ? changed.set("cmap", cmap()) : changed;
}

/** A script that asks for each font and then for its further faces. Only a style can hold some names, only a tag others. */
function primerOf(fonts: readonly Font[]): string {
  const nameOf = ({ vertical, request }: Font): string => (vertical ? "@" : "") + request.family;
  const styles = fonts.map((font, i) => `Style: s${i},${nameOf(font).replaceAll(",", "")},10,1,1`);
  const events = fonts.map((font, i) => {
    const { weight, italic, family } = font.request;
    const marks = font.answers.slice(1).map(({ face }) => String.fromCodePoint(partsOf(face).mark));
    const name = family.includes(",") ? `\\fn${nameOf(font)}` : "";
    return `Dialogue: 0:00:00.00,0:00:01.00,s${i},{${name}\\b${weight}\\i${Number(italic)}}${marks.join("")}`;
  });
  const styleFormat = "Format: Name,Fontname,Fontsize,ScaleX,ScaleY";
  return ["[V4+ Styles]", styleFormat, ...styles, "[Events]", "Format: Start,End,Style,Text", ...events, ""].join("\n");
}

/** The fonts that make libass draw each of `fonts` with the faces it has now. */
export function fontSetOf(fonts: readonly Font[]): FontSet {
  const firsts = new Map<string, Set<Face>>();
  for (const { request, primary } of fonts)
    memo(firsts, request.family || DEFAULT_FAMILY, () => new Set()).add(primary);
  const further = new Set(fonts.flatMap(({ answers }) => answers.slice(1).map(({ face }) => face)));
  const faces = [
    ...[...firsts].flatMap(([family, members]) => [...members].map((face) => renamed(face, family, false))),
    ...[...further].map((face) => renamed(face, DEFAULT_FAMILY, true)),
  ];
  // Even a drawing needs some face of the default family.
  const last = faces[0] ?? sharedTables(new Sfnt(bundledFiles()[0], 0));
  faces.push(new Map(last).set("name", nameTable(DEFAULT_FAMILY, DEFAULT_FAMILY)));
  const primer = primerOf(fonts.filter(({ answers }) => answers.length > 1));
  return { files: [buildCollection(faces)], defaultFamily: DEFAULT_FAMILY, primer };
}
