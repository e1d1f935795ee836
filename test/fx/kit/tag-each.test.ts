import { expect, test } from "vitest";
import { ass, tagEach } from "../../../src/index.ts";
import { drawRgba } from "../../support/ink.ts";
import { script } from "../../support/script.ts";
import { linesOf } from "./lines.ts";
import { gap } from "./probe.ts";

const small = (text, styles) => script([text], { styles, info: { PlayResX: 400, PlayResY: 200 } });
const lineOf = async (text, options) => (await linesOf(small(text), options))[0];
const difference = (a, b, time) => gap(drawRgba(small(a), { time }).data, drawRgba(small(b), { time }).data);
const numbered = ({ i }) => ass`\be${i}`;

test.each([
  ["rows", "{\\be0}ab c\\N{\\b1\\be1}d"],
  ["words", "{\\be0}ab {\\be1}c\\N{\\b1\\be2}d"],
  ["syls", "{\\be0}a{\\be1\\be2}b c\\N{\\b1\\be3}d"],
  ["chars", "{\\be0}a{\\be1}b{\\be2} {\\be3}c\\N{\\b1\\be4}d"],
])("tags go before %s", async (kind, wanted) => {
  expect(tagEach(await lineOf("{\\k10}a{\\k5}{note}{\\k20}b c\\N{\\k9\\b1}d"), kind, numbered)).toBe(wanted);
});

test("a character keeps its accent, and an emoji stays whole", async () => {
  expect(tagEach(await lineOf("e\u0301😀x"), "chars", numbered)).toBe("{\\be0}e\u0301{\\be1}😀{\\be2}x");
});

test.each([
  "{\\pos(200,100)\\t(0,900,\\frz20)}a \\{b\\}\\h{\\i1}c{\\r}\\Nd\\ne",
  "a{\\p1}m 0 0 l 30 0 30 30{}m 0 0 l 9 0 9 30{\\p0} b",
  "{\\fad(900,0)\\1c&H0000FF&}  one two three four five six  ",
  "a\\{\\b0}N {",
])("with tags that change nothing, libass draws %s as before", async (text) => {
  const line = await lineOf(text);
  for (const kind of ["rows", "words", "syls", "chars"]) {
    for (const reset of [false, true]) {
      expect(
        difference(
          tagEach(line, kind, () => "\\u0", { reset }),
          text,
          450,
        ),
      ).toBe(0);
    }
  }
});

test("karaoke that is written anew keeps its rests", async () => {
  const text = "{\\2c&HFF0000&\\kf20}ka{\\kf30}{\\kf40}ze {\\kf10}no";
  const line = await lineOf(text);
  const rebuilt = tagEach(line, "syls", (syl) => ass`\kf${syl.duration / 10}`);
  for (const time of [100, 400, 700, 950]) expect(difference(rebuilt, text, time)).toBe(0);
  expect(tagEach(line, "words", () => false, { keepKaraoke: true })).toBe(
    "{\\2c&HFF0000&\\kf20}ka{\\kf30\\kf40}ze {\\kf10}no",
  );
});

test("with reset, a piece's tags end with it and the source's go on", async () => {
  const line = await lineOf("{\\1c&H0000FF&\\t(\\fs30)}abc");
  const made = tagEach(line, "chars", ({ i }) => i === 1 && "{\\fscy200}", { reset: true });
  expect(difference(made, "{\\1c&H0000FF&\\t(\\fs30)}a{\\fscy200}b{\\fscy100}c", 2000)).toBe(0);
});

test("ruby marks are left out, vertical text is stacked, and an empty line stays empty", async () => {
  const ruby = await lineOf("{\\k10}風|か{\\k10}#|ぜ{\\k10}の", { furigana: true });
  expect(tagEach(ruby, "syls", numbered)).toBe("{\\be0}風{\\be1}の");
  const column = await lineOf("{\\an4}風の", { verticalKanji: true });
  expect(tagEach(column, "chars", numbered)).toBe("{\\an4\\be0}風\\N{\\be1}の");
  expect(tagEach(await lineOf(""), "chars", numbered)).toBe("");
});

test("mistakes are named", async () => {
  const line = await lineOf("a");
  expect(() => tagEach(line, "syl", numbered)).toThrow(/syls/);
  expect(() => tagEach(line, "syls", (syl) => `{\\b1}${syl.text}`)).toThrow(/tags alone/);
  expect(() => tagEach(line.syls, "syls", numbered)).toThrow(/line first/);
});
