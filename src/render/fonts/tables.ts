import { readCharacterMap } from "../../font/sfnt/cmap.ts";
import { NAME } from "../../font/sfnt/names.ts";
import type { Sfnt } from "../../font/sfnt/sfnt.ts";

const [WINDOWS, UNICODE_BMP, UNICODE_FULL, AMERICAN_ENGLISH] = [3, 1, 10, 0x409];
/** The stretches of Unicode that have characters, private ones included. */
const ASSIGNED = [
  [1, 0x3ffff],
  [0xe0000, 0x10ffff],
];

/** The code points that no font has: Unicode leaves planes 4 to 13 empty. */
export const [FIRST_MARK, MARKS] = [0x40000, 0xa0000];

/** Big-endian numbers of `size` bytes each. */
export function packed(size: 2 | 4, numbers: readonly number[]): Buffer {
  const bytes = Buffer.alloc(size * numbers.length);
  for (const [i, number] of numbers.entries()) bytes.writeUIntBE(number, size * i, size);
  return bytes;
}

/** A `name` table by which libass knows a face as `family`. FreeType still finds its own name, to mend old CJK fonts. */
export function nameTable(family: string, ownFamily: string): Uint8Array {
  const [given, own] = [family, ownFamily].map((name) => Buffer.from(name.slice(0, 1000), "utf16le").swap16());
  const record = (id: number, length: number, at: number) => [WINDOWS, UNICODE_BMP, AMERICAN_ENGLISH, id, length, at];
  const records = [record(NAME.family, given.length, 0), record(NAME.typographicFamily, own.length, given.length)];
  return Buffer.concat([packed(2, [0, 2, 30, ...records.flat()]), given, own]);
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
  return Buffer.concat([header, subtable, new Uint8Array(old.buffer, old.byteOffset, kept.length && old.byteLength)]);
}
