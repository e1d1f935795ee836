import { nonEmpty } from "kirafx";
import { describe, expect, it } from "vitest";
import { lineOf, load, pluck } from "./support.ts";

const timesOf = (pieces) => pieces.map(({ text, startTime, endTime }) => `${text} ${startTime}-${endTime}`).join(", ");

describe("syllables", () => {
  it.each([
    ["every karaoke tag", "{\\k10}a{\\K20}b{\\kf30}c{\\ko40}d", "a 0-100, b 100-300, c 300-600, d 600-1000"],
    ["\\kt", "{\\k10}a{\\kt50\\k10}b{\\kt0}{\\k5}c", "a 0-100, b 500-600, c 0-50"],
    ["fractions", "{\\k12.5}a{\\k0.25}b", "a 0-125, b 125-127"],
    ["zero", "{\\k10}a{\\k0}b{\\k10}c", "a 0-100, b 100-100, c 100-200"],
    ["a negative time", "{\\k30}a{\\k-10}b{\\k10}c", "a 0-300, b 300-300, c 200-300"],
    ["no argument", "{\\k}a", "a 0-1000"],
    ["empty syllables", "{\\k10}{\\k20\\k30}a{\\k40}", " 0-100,  100-300, a 300-600,  600-1000"],
    ["text before the first tag", "a{\\k10}b", "a 0-0, b 0-100"],
    ["tags before the first tag", "{\\an8}{\\k10}a", "a 0-100"],
    ["a sum past the line's end", "{\\k400}a{\\k400}b", "a 0-4000, b 4000-8000"],
    ["no karaoke", "a {\\b1}b", "a b 0-5000"],
    ["a row break", "{\\k10}a{\\k10}b\\Nc{\\k10}d", "a 0-100, b 100-200, c 100-200, d 200-300"],
    ["a break at a syllable's end", "{\\k10}a\\N{\\k10}b", "a 0-100, b 100-200"],
    ["escapes", "{\\k10}\\{a\\}{\\k10}b\\hc", "{a} 0-100, b\u00a0c 100-200"],
  ])("read %s", async (_, text, expected) => {
    const { syls } = await lineOf(text);
    expect(timesOf(syls)).toBe(expected);
    expect(pluck(syls, "duration")).toEqual(syls.map((syl) => syl.endTime - syl.startTime));
  });

  it("share their times across a soft break", async () => {
    const { syls } = await lineOf("{\\k10}HHHH HHHH{\\k10}H", { style: { Fontsize: 300 } });
    expect(timesOf(syls)).toBe("HHHH 0-100, HHHH 0-100, H 100-200");
    expect(pluck(syls, "rowI")).toEqual([0, 1, 1]);
  });

  it("count the spaces at their ends", async () => {
    const { syls } = await lineOf("{\\k1} a  {\\k1}b　{\\k1}c d");
    expect(pluck(syls, "text", "prespace", "postspace", "wordI")).toEqual([
      ["a", 1, 2, 0],
      ["b", 0, 1, 1],
      ["c d", 0, 0, 2],
    ]);
  });

  it("keep their tags, and an inline effect until the next", async () => {
    const { syls } = await lineOf("{\\k1}a{\\b1\\k1\\-glow}b{\\i1}c{\\k1}d{\\k1\\-}e");
    expect(pluck(syls, "tags")).toEqual(["", "\\b1\\-glow\\i1", "", "\\-"]);
    expect(pluck(syls, "inlineFx")).toEqual(["", "glow", "glow", ""]);
  });
});

describe("words", () => {
  it("part at spaces, U+3000 and breaks, but not at \\h", async () => {
    const { words } = await lineOf(" a\\hb  星　の\\Nc");
    expect(pluck(words, "i", "text", "prespace", "postspace", "rowI")).toEqual([
      [0, "a\u00a0b", 1, 2, 0],
      [1, "星", 0, 1, 0],
      [2, "の", 0, 0, 0],
      [3, "c", 0, 0, 1],
    ]);
  });

  it("last from their first syllable to their last", async () => {
    expect(timesOf((await lineOf("{\\k10}ho{\\k20}shi {\\k30}no")).words)).toBe("hoshi 0-300, no 300-600");
  });
});

describe("chars", () => {
  it("are grapheme clusters", async () => {
    const clusters = ["e\u0301", "か\u3099", "👩‍👩‍👧", "🇯🇵", "ที่", "葛\u{e0100}"];
    expect(pluck((await lineOf(clusters.join(""))).chars, "text")).toEqual(clusters);
  });

  it("stay whole far into a long line", async () => {
    const { chars } = await lineOf(`a${"🇯🇵e\u0301".repeat(400)}`);
    expect([chars.length, new Set(pluck(chars, "text")).size]).toEqual([801, 3]);
  });

  it("know their parents and take their syllable's times", async () => {
    const { chars } = await lineOf("{\\k10}ab {\\k20}c\\Nd");
    expect(pluck(chars, "i", "text", "wordI", "sylI", "sylCharI", "rowI", "endTime")).toEqual([
      [0, "a", 0, 0, 0, 0, 100],
      [1, "b", 0, 0, 1, 0, 100],
      [2, " ", 0, 0, 2, 0, 100],
      [3, "c", 1, 1, 0, 0, 300],
      [4, "d", 2, 2, 0, 1, 300],
    ]);
  });
});

describe("nonEmpty", () => {
  it("keeps text and drawings, with their indexes", async () => {
    const { syls } = await lineOf("{\\k1}{\\k1}a{\\k1}　{\\k1}\\h{\\k1\\p1}m 0 0 l 9 0 9 9{\\p0\\k0}b");
    expect(pluck(nonEmpty(syls), "i")).toEqual([1, 4, 5]);
    const { lines } = await load(["{note}\\N\\h", "a", "{\\p1}m 0 0 l 9 0 9 9"]);
    expect(pluck(nonEmpty(lines), "i")).toEqual([1, 2]);
  });

  it("refuses anything else", async () => {
    const line = await lineOf("a");
    expect(() => nonEmpty(line)).toThrow(/takes a list such as line.syls/);
    expect(() => nonEmpty([1])).toThrow(/takes lines or pieces, not 1/);
  });
});
