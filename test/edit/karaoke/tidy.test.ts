import { readFileSync } from "node:fs";
import { Ass, chooseKaraokeTags, copyKaraoke, fitKaraoke, padKaraoke, runEffect } from "kirafx";
import { describe, expect, it } from "vitest";
import copy from "../../../src/builtins/karaoke/copy-karaoke.ts";
import tidy from "../../../src/builtins/karaoke/tidy-karaoke.ts";
import { SONG } from "../../support/files.ts";
import { messages, open, tagged, untagged } from "./lines.ts";

/** One line from 2 s to 3 s after a tool, and the warnings. */
async function after(tool, text, options) {
  const io = await open([{ Start: "0:00:02.00", End: "0:00:03.00", Text: tagged(text) }]);
  tool(io, io.lines, options);
  const [{ rawText, startTime, endTime }] = io.lines;
  return [untagged(rawText), startTime, endTime, ...messages(io)];
}

describe("fitKaraoke", () => {
  it.each([
    ["last", "20:a¦30:b", "20:a¦80:b", 3000],
    ["last", "{\\K20\\b1}a{\\kt70\\K90}b{\\kt0}", "{\\K20\\b1}a{\\kt70\\kf30}b{\\kt0}", 3000],
    ["last", "no karaoke", "no karaoke", 3000],
    ["all", "10:a¦10:b¦10:c", "33:a¦34:b¦33:c", 3000],
    ["all", "100:a{\\kt150\\k50}b", "50:a{\\kt75\\k25}b", 3000],
    ["line", "20:a¦130.5:b", "20:a¦130.5:b", 3510],
  ])("changes the %s of %s", async (change, text, fitted, end) => {
    expect(await after(fitKaraoke, text, { change })).toEqual([fitted, 2000, end]);
  });

  it("never makes a syllable negative", async () => {
    expect(await after(fitKaraoke, "120:a¦30:b")).toEqual([
      "120:a¦30:b",
      2000,
      3000,
      expect.stringContaining("200 ms"),
    ]);
  });
});

it("chooses tags by length, and keeps the spelling of those that stay", async () => {
  const [text] = await after(chooseKaraokeTags, "{\\kf49}a{\\k50\\b1}b{\\K60}c{\\kt0\\ko}d", {});
  expect(text).toBe("49:a{\\kf50\\b1}b{\\K60}c{\\kt0\\kf}d");
  await expect(after(chooseKaraokeTags, "1:a", { long: "K" })).rejects.toThrow('"kf"');
});

describe("padKaraoke", () => {
  it.each([
    ["40:a¦60:b", { leadIn: 500, leadOut: 300 }, "{\\k50\\k40}a¦60:b¦30:", 1500, 3300],
    ["40:a¦20:b", { leadIn: 0, leadOut: 300 }, "0:¦40:a¦20:b¦40:", 2000, 3000],
    ["60:¦40:a", { leadIn: 500 }, "60:¦40:a", 2000, 3000],
    ["{=1}{\\k100}a", { leadIn: 0 }, "{=1}¦0:¦100:a", 2000, 3000],
    ["plain", { leadIn: 500 }, "plain", 2000, 3000],
  ])("pads %s with %j, once", async (text, options, ...padded) => {
    expect(await after(padKaraoke, text, options)).toEqual(padded);
    const twice = (io, lines) => [0, 1].map(() => padKaraoke(io, lines, options));
    expect(await after(twice, text)).toEqual(padded);
  });

  it("keeps every syllable and transform in step with the song", async () => {
    const io = await open([{ Start: "0:00:00.20", Text: "{\\t(100,200,\\fs9)\\k40}a{\\k60}b" }]);
    padKaraoke(io, io.lines, { leadIn: 500 });
    const [line] = io.lines;
    expect(line.syls.map((syl) => line.startTime + syl.startTime)).toEqual([0, 200, 600]);
    expect(line.rawText).toContain("\\t(300,400,");
  });
});

describe("copyKaraoke", () => {
  const timed = "10:¦20:ho¦30:shi ¦5:¦40:no¦50:uta";
  it.each([
    ["so|ra |ka|ra", "10:¦20:so¦30:ra ¦5:¦40:ka¦50:ra"],
    ["twin|kle lit|tle", "10:¦20:twin¦30:kle ¦5:¦40:lit¦50:tle"],
    ["I can see (you)", "10:¦20:I ¦30:can ¦5:¦40:see ¦50:(you)"],
    ["Kitto yume!", "10:¦20:Ki¦30:tto ¦5:¦40:yu¦50:me!"],
    ["kantan da yo", "10:¦20:kan¦30:tan ¦5:¦40:da ¦50:yo"],
    ["きょうだよ", "10:¦20:きょ¦30:う¦5:¦40:だ¦50:よ"],
    ["a|b||c", "10:¦20:a¦75:b¦50:c"],
    ["1:one two¦1:¦1:b¦1:c¦1:d", "10:¦20:one two¦30:b¦5:¦40:c¦50:d"],
    ["{\\an8}a{\\i1}|b\\N|c|d{end}", "{\\an8}¦10:¦20:a{\\k30\\i1}b\\N¦5:¦40:c¦50:d{end}"],
  ])("times %s", async (lyrics, expected) => {
    const io = await open([tagged(timed), { Start: "0:00:10.00", End: "0:00:10.00", Text: tagged(lyrics) }]);
    copyKaraoke(io, io.lines, { from: io.lines[0] });
    expect([untagged(io.lines[1].rawText), io.lines[1].endTime, ...messages(io)]).toEqual([expected, 15_000]);
  });

  it("times a verse by a verse, and leaves a line that does not fit and the other styles", async () => {
    const io = await open([tagged("1:a¦2:b"), "{\\kf3}c", "d|e", "f", "g|h|i", { Style: "English", Text: "j" }]);
    await runEffect(copy, io, { params: { from: 1, count: 2 } });
    expect(io.lines.slice(2).map(({ rawText }) => rawText)).toEqual([tagged("1:d¦2:e"), "{\\kf3}f", "g|h|i", "j"]);
    expect(messages(io)).toEqual([expect.stringContaining('number 3, but those of "ab" 2')]);
    expect(() => copyKaraoke(io, io.lines, { from: io.lines[5] })).toThrow("no karaoke tags");
  });
});

it("does all of tidy-karaoke's steps in one run, and leaves a tidy song as it is", async () => {
  const io = await open([{ Start: "0:00:02.00", End: "0:00:03.00", Text: tagged("20:a¦30:b") }]);
  await runEffect(tidy, io, { params: { fit: "last", blanks: "both", leadIn: 100, tags: "length" } });
  expect(io.lines[0].rawText).toBe("{\\k10\\k20}a{\\kf80}b{\\k30}");
  const song = await Ass.load(SONG);
  await runEffect(tidy, song);
  expect(song.document.toString()).toBe(readFileSync(SONG, "utf8"));
});
