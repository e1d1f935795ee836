import { ass, Convert, nonEmpty } from "kirafx";
import { expect, it } from "vitest";
import { script } from "../support/script.ts";
import { boxOf, expectAlike, KANA, lineOf, pluck } from "./support.ts";

const style = { Fontsize: 64, Alignment: 5 };
const column = (text, options) => lineOf(text, { style, verticalKanji: true, ...options });

it.each([
  [4, 20],
  [5, 640 - KANA / 2],
  [6, 1260 - KANA],
])("stacks a line aligned %i about the middle of the screen", async (an, left) => {
  const line = await column(`{\\an${an}\\k10}星{\\k10}{\\k10}のか`);
  expect(boxOf(line)).toEqual([left, 360 - 96, KANA, 192]);
  expect(line.chars.map(boxOf)).toEqual([264, 328, 392].map((top) => [left, top, KANA, 64]));
  expect(pluck(line.syls, "center", "top", "height")).toEqual([
    [left + KANA / 2, 264, 64],
    [left + KANA / 2, 328, 0],
    [left + KANA / 2, 328, 128],
  ]);
});

it("leaves other alignments and @ fonts as they are", async () => {
  for (const text of ["{\\an8}星の", "{\\fn@Rounded Mplus 1c}星の"]) expect((await column(text)).height).toBe(64);
  expect((await column("星の", { verticalKanji: false })).height).toBe(64);
});

it("centres narrow characters, follows \\pos, and gives inner spaces a cell", async () => {
  const line = await column("{\\pos(300,400)}　星i　の ");
  expect([line.middle, line.height]).toEqual([400, 4 * 64]);
  expect(pluck(nonEmpty(line.chars), "center", "top")).toEqual([272, 336, 464].map((top) => [300, top]));
});

it("starts a column to the left at \\N", async () => {
  const { rows } = await column("星の\\Nか");
  expect(rows.map(boxOf)).toEqual([
    [640, 296, KANA, 128],
    [640 - KANA, 328, KANA, 64],
  ]);
});

it.each(["Rounded Mplus 1c", "DejaVu Sans"])("gives marks their vertical forms in %s", async (Fontname) => {
  const { chars } = await column("ー(、", { style: { ...style, Fontname } });
  const [bar, bracket, comma] = chars.map((char) => Convert.textToShape(char).bounds());
  expect(bar.bottom - bar.top).toBeGreaterThan(4 * (bar.right - bar.left));
  expect(bracket.right - bracket.left).toBeGreaterThan(2 * (bracket.bottom - bracket.top));
  expect([comma.left > chars[2].width / 2, comma.bottom < 32]).toEqual([true, true]);
  expect(pluck(chars, "text")).toEqual(["ー", "(", "、"]);
});

it.each(["{\\k5}「ス{\\k5\\fsp4}ター{\\k5}、Ai　{\\k5\\fs90}星。」", "{\\k5}星の\\N{\\k5}かけ{\\k5}ら"])(
  "has libass draw %s alike as a line, syllables, chars and a shape",
  async (text) => {
    const line = await column(text);
    const draw = (texts) => script(texts, { styles: [style] });
    const shape = draw([ass`{\an7\pos(${line.left},${line.top})\p1}${Convert.textToShape(line)}`]);
    for (const pieces of [[line], line.syls, line.chars]) {
      expectAlike(shape, draw(pieces.map((p) => ass`{\an5\pos(${p.center},${p.middle})}${p.styledText}`)));
    }
  },
);
