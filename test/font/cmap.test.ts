import { expect, it } from "vitest";
import { viewOf } from "../../src/base/bytes.ts";
import { readCharacterMap } from "../../src/font/sfnt/cmap.ts";
import { cmapTable, codePoints, trimmed, words } from "./made-fonts.ts";

const glyphs = (text, ...entries) => codePoints(text).map(readCharacterMap(viewOf(cmapTable(...entries)), 100));

it("prefers full Unicode, then BMP, then any Windows subtable", () => {
  const entries = [0, 1, 2, 3].map((i) => [[1, 0, 3, 3][i], [0, 3, 1, 10][i], trimmed(65, i + 1)]);
  expect([4, 3, 2, 1].map((count) => glyphs("A", ...entries.slice(0, count))[0])).toEqual([4, 3, 2, 1]);
  expect(glyphs("A", entries[1], [3, 0, trimmed(0xf041, 9)])).toEqual([9]);
});

it("finds a symbol font's characters with or without their F000", () => {
  expect(glyphs("A\uf042C", [3, 0, trimmed(0xf041, 7, 8)])).toEqual([7, 8, 0]);
});

it.each([
  [2, "あ", 0x82a0],
  [3, "啊", 0xb0a1],
  [4, "一", 0xa440],
  [5, "가", 0xb0a1],
  [6, "가", 0x8861],
  [6, "한", 0xd065],
  [6, "힣", 0xd3bd],
])("reads Windows encoding %i: %s is code %i", (encoding, character, code) => {
  const keys = Array.from({ length: 256 }, (_, byte) => (byte === code >> 8 ? 8 : 0));
  const highBytes = words(2, 0, 0, ...keys, ...[63, 3, 0, 10], ...[code & 255, 1, 2, 8], ...[11, 12, 13, 20]);
  expect(glyphs(`A${character}Bก`, [3, encoding, highBytes])).toEqual([13, 22, 0, 0]);
});

it("reads byte, long and many-to-one subtables", () => {
  expect(glyphs("AĀ", [1, 0, Buffer.concat([words(0, 262, 0), Buffer.alloc(256, 5)])])).toEqual([5, 0]);
  expect(glyphs("😀😁😂", [3, 10, words(10, 0, 0, 0, 0, 0, 1, 0xf600, 0, 2, 4, 6)])).toEqual([4, 6, 0]);
  const group = (format) => [3, 10, words(format, 0, 0, 0, 0, 0, 0, 1, 1, 0xf600, 1, 0xf601, 0, 7)];
  expect([glyphs("A😀😁😂", group(12)), glyphs("😀😁", group(13))]).toEqual([
    [0, 7, 8, 0],
    [7, 7],
  ]);
});

it("maps nothing to a glyph that the font lacks, or through a subtable that is cut short", () => {
  expect(glyphs("AB", [3, 1, trimmed(65, 100, 5).subarray(0, 12)])).toEqual([0, 0]);
});
