import { bytesOf, concatBytes, encodeUtf16, viewOf } from "../../base/bytes.ts";
import { readCharacterMap } from "../../font/sfnt/cmap.ts";
import { NAME } from "../../font/sfnt/names.ts";
import type { Sfnt } from "../../font/sfnt/sfnt.ts";

const WINDOWS = 3;
const UNICODE_BMP = 1;
const UNICODE_FULL = 10;
const AMERICAN_ENGLISH = 0x409;
/** The stretches of Unicode that have characters, private ones included. */
const ASSIGNED = [
  [1, 0x3ffff],
  [0xe0000, 0x10ffff],
];

/** The code points that no font has: Unicode leaves planes 4 to 13 empty. */
export const FIRST_MARK = 0x40000;
export const MARKS = 0xa0000;

/** Big-endian numbers of `size` bytes each. */
export function packed(size: 2 | 4, numbers: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(size * numbers.length);
  const view = viewOf(bytes);
  for (const [i, number] of numbers.entries()) {
    if (size === 2) view.setUint16(2 * i, number);
    else view.setUint32(4 * i, number);
  }
  return bytes;
}

/** A `name` table by which libass knows a face as `family`. FreeType still finds its own name, to mend old CJK fonts. */
export function nameTable(family: string, ownFamily: string): Uint8Array {
  const encode = (name: string): Uint8Array => encodeUtf16(name.slice(0, 1000), "big-endian");
  const given = encode(family);
  const own = encode(ownFamily);
  const record = (id: number, length: number, at: number) => [WINDOWS, UNICODE_BMP, AMERICAN_ENGLISH, id, length, at];
  const records = [record(NAME.family, given.length, 0), record(NAME.typographicFamily, own.length, given.length)];
  return concatBytes([packed(2, [0, 2, 30, ...records.flat()]), given, own]);
}

/** Each run of characters with consecutive glyphs, as its first, its last and its first glyph. */
function glyphGroups(sfnt: Sfnt, mark: number): number[] {
  const glyphFor = readCharacterMap(sfnt.view("cmap"), sfnt.view("maxp").getUint16(4));
  const groups: number[] = [];
  for (const [first, last] of ASSIGNED) {
    if (first > mark) groups.push(mark, mark, 1);
    for (let code = first, before = 0; code <= last; code++) {
      const glyph = glyphFor(code);
      if (before !== 0 && glyph === before + 1) groups[groups.length - 2] = code;
      else if (glyph !== 0) groups.push(code, code, glyph);
      before = glyph;
    }
  }
  return groups;
}

/** Where the subtable of variation sequences is, if there is one. */
function variationsAt(cmap: DataView): number | undefined {
  for (let at = 4; at + 8 <= cmap.byteLength && at < 4 + 8 * cmap.getUint16(2); at += 8) {
    if (cmap.getUint32(at) === 5) return cmap.getUint32(at + 4);
  }
  return undefined;
}

/** A face's `cmap` table with one character more, `mark`, by which this very face can be asked for. */
export function markedCharacterMap(sfnt: Sfnt, mark: number): Uint8Array {
  const old = sfnt.view("cmap");
  const groups = glyphGroups(sfnt, mark);
  const subtable = packed(4, [12 << 16, 16 + 4 * groups.length, 0, groups.length / 3, ...groups]);
  const variations = variationsAt(old);
  const start = variations === undefined ? 12 : 20;
  const kept = variations === undefined ? [] : [5, start + subtable.length + variations];
  const header = packed(4, [1 + kept.length / 2, ...kept, (WINDOWS << 16) | UNICODE_FULL, start]);
  return concatBytes(variations === undefined ? [header, subtable] : [header, subtable, bytesOf(old)]);
}
