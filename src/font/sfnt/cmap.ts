import { iconv } from "../../base/platform/packages.ts";

/** Gives the glyph for a code point, or 0 if there is none. */
export type CharacterMap = (codePoint: number) => number;

type Lookup = (table: DataView, at: number, code: number) => number;

/** The first of `count` entries for which `reached` holds, given that it then holds for all later ones. */
function search(count: number, reached: (i: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A glyph from the array that the offset stored at `offsetAt` points to, as formats 2 and 4 keep them. */
function indirect(table: DataView, offsetAt: number, i: number, delta: number): number {
  const glyph = table.getUint16(offsetAt + table.getUint16(offsetAt) + 2 * i);
  return glyph === 0 ? 0 : (glyph + delta) & 0xffff;
}

const highBytes: Lookup = (table, at, code) => {
  if (code > 0xffff) return 0;
  const key = table.getUint16(at + 6 + 2 * (code > 0xff ? code >> 8 : code));
  const isLeadByte = key !== 0;
  if (isLeadByte !== code > 0xff) return 0;
  const range = at + 518 + key;
  const i = (code & 0xff) - table.getUint16(range);
  return i >= 0 && i < table.getUint16(range + 2) ? indirect(table, range + 6, i, table.getInt16(range + 4)) : 0;
};

const segments: Lookup = (table, at, code) => {
  const size = table.getUint16(at + 6) & ~1;
  const segment = 2 * search(size / 2, (i) => table.getUint16(at + 14 + 2 * i) >= code);
  if (segment === size) return 0;
  const startAt = at + 16 + size + segment;
  const deltaAt = startAt + size;
  const offsetAt = deltaAt + size;
  const i = code - table.getUint16(startAt);
  const delta = table.getInt16(deltaAt);
  if (i < 0) return 0;
  return table.getUint16(offsetAt) === 0 ? (code + delta) & 0xffff : indirect(table, offsetAt, i, delta);
};

const groups =
  (step: 0 | 1): Lookup =>
  (table, at, code) => {
    const count = table.getUint32(at + 12);
    const group = search(count, (i) => table.getUint32(at + 20 + 12 * i) >= code);
    const i = group < count ? code - table.getUint32(at + 16 + 12 * group) : -1;
    return i < 0 ? 0 : table.getUint32(at + 24 + 12 * group) + step * i;
  };

const listed = (table: DataView, at: number, i: number, count: number): number =>
  i >= 0 && i < count ? table.getUint16(at + 2 * i) : 0;

const FORMATS: Record<number, Lookup | undefined> = {
  0: (table, at, code) => (code < 256 ? table.getUint8(at + 6 + code) : 0),
  2: highBytes,
  4: segments,
  6: (table, at, code) => listed(table, at + 10, code - table.getUint16(at + 6), table.getUint16(at + 8)),
  10: (table, at, code) => listed(table, at + 20, code - table.getUint32(at + 12), table.getUint32(at + 16)),
  12: groups(1),
  13: groups(0),
};

const codePage =
  (name: string): CharacterMap =>
  (codePoint) => {
    if (codePoint < 0x80) return codePoint;
    const bytes = iconv().encode(String.fromCodePoint(codePoint), name);
    return bytes.length > 2 || bytes[0] === 0x3f ? 0 : bytes.reduce((code, byte) => (code << 8) | byte, 0);
  };

/** Johab packs the three letters of a Hangul syllable into five bits each, skipping some values. */
const johab: CharacterMap = (codePoint) => {
  const i = codePoint - 0xac00;
  if (i < 0 || i >= 11172) return codePoint < 0x80 ? codePoint : 0;
  const lead = Math.floor(i / 588);
  const vowel = Math.floor(i / 28) % 21;
  const tail = i % 28;
  const middle = 3 + vowel + 2 * Math.floor((vowel + 1) / 6);
  return 0x8000 | ((lead + 2) << 10) | (middle << 5) | (tail + (tail > 16 ? 2 : 1));
};

/** From Unicode to the codes of each Windows encoding that is not Unicode. */
const WINDOWS_ENCODINGS: Record<number, CharacterMap | undefined> = {
  0: (codePoint) => 0xf000 | codePoint,
  2: codePage("cp932"),
  3: codePage("cp936"),
  4: codePage("cp950"),
  5: codePage("cp949"),
  6: johab,
};

/** The subtables in libass's order of liking: Windows Unicode, any for Windows, any Unicode, any at all. */
const PREFERENCES: readonly ((platform: number, encoding: number) => boolean)[] = [
  (platform, encoding) => platform === 3 && encoding === 10,
  (platform, encoding) => platform === 3 && encoding === 1,
  (platform) => platform === 3,
  (platform, encoding) => platform === 0 && encoding >= 4,
  (platform) => platform === 0,
  () => true,
];

/** Reads a `cmap` table as libass does. A broken one maps nothing. */
export function readCharacterMap(table: DataView, glyphCount: number): CharacterMap {
  const subtables = [];
  const end = table.byteLength < 4 ? 0 : Math.min(4 + 8 * table.getUint16(2), table.byteLength - 7);
  for (let record = 4; record < end; record += 8) {
    const at = table.getUint32(record + 4);
    const lookup = at + 2 <= table.byteLength ? FORMATS[table.getUint16(at)] : undefined;
    const platform = table.getUint16(record);
    const encoding = table.getUint16(record + 2);
    const rank = PREFERENCES.findIndex((fits) => fits(platform, encoding));
    if (lookup) subtables.push({ at, lookup, rank, recode: platform === 3 ? WINDOWS_ENCODINGS[encoding] : undefined });
  }
  if (subtables.length === 0) return () => 0;
  const [{ at, lookup, recode }] = subtables.sort((a, b) => a.rank - b.rank);
  return (codePoint) => {
    const code = recode ? recode(codePoint) : codePoint;
    try {
      const glyph = code === 0 ? 0 : lookup(table, at, code);
      return glyph < glyphCount ? glyph : 0;
    } catch {
      // The subtable points outside the table.
      return 0;
    }
  };
}
