import { ass, Convert } from "kirafx";
import { expect, it } from "vitest";
import { script } from "../support/script.ts";
import { boxOf, expectAlike, KANA, lineOf, pluck } from "./support.ts";

const style = { Fontsize: 64, Alignment: 7, MarginL: 100, MarginV: 100 };
const annotated = (text, options) => lineOf(text, { style, furigana: true, ...options });
const SMALL = KANA / 2;

it("is off unless asked for", async () => {
  const line = await annotated("{\\k10}星|ほし", { furigana: false });
  expect([line.text, line.syls[0].text, line.rubies]).toEqual(["星|ほし", "星|ほし", []]);
});

it.each(["{\\k10}明日|あ{\\k20}#|し{\\k30}#|た {\\k40}へ", "{\\k10}明日｜あ{\\k20}＃｜し{\\k30}＃｜た {\\k40}へ"])(
  "times each reading of %s, and joins # to its base",
  async (text) => {
    const line = await annotated(text);
    expect(line.text).toBe("明日 へ");
    expect(pluck(line.syls, "text", "startTime", "endTime", "postspace")).toEqual([
      ["明日", 0, 600, 1],
      ["へ", 600, 1000, 0],
    ]);
    expect(pluck(line.syls[0].highlights, "startTime")).toEqual([0, 100, 300]);
    expect(pluck(line.rubies, "i", "text", "startTime", "endTime", "sylI")).toEqual([
      [0, "あ", 0, 100, 0],
      [1, "し", 100, 300, 0],
      [2, "た", 300, 600, 0],
    ]);
  },
);

it("centres a narrower reading at half the size on top of its base", async () => {
  const { rubies } = await annotated("{\\k1}会|あ");
  expect(boxOf(rubies[0])).toEqual([100 + SMALL / 2, 68, SMALL, 32]);
  expect([rubies[0].styledText, rubies[0].styleref.fontsize]).toEqual(["{\\fs32}あ", 32]);
});

it("takes the style NAME-furigana if there is one", async () => {
  const { rubies } = await annotated("{\\k1}会|あ", { other: { Name: "Default-furigana", Fontsize: 16 } });
  expect(boxOf(rubies[0])).toEqual([100 + (KANA - KANA / 4) / 2, 84, KANA / 4, 16]);
});

it.each([
  ["spills right over plain text", "{\\k1}志|こころざ{\\k1}は", [0, 2], [0]],
  ["shares room with a neighbour's", "{\\k1}中|ちゅう{\\k1}国|ご", [0, 2], [0, 3]],
  ["pushes on a base marked !", "{\\k1}中|ちゅう{\\k1}国|!ごく", [0, 3], [0, 3]],
  ["spills both ways with <", "{\\k1}の{\\k1}志|<こころざ", [0, 2], [1]],
  ["moves its base with < after another", "{\\k1}星|ほし{\\k1}志|<こころざ", [0, 3], [0, 2]],
])("a wider reading %s", async (_, text, bases, readings) => {
  const { syls, rubies } = await annotated(text);
  const steps = (pieces) => pieces.map(({ left }) => (left - 100) / SMALL);
  expect([steps(syls), steps(rubies)]).toEqual([bases, readings]);
});

it("wraps a base whole, with its reading, and makes room for it", async () => {
  const line = await annotated("{\\q1\\k1}かけら {\\k1}明 日|あす", {
    style: { ...style, MarginR: 1280 - 100 - 5 * KANA },
  });
  expect(pluck(line.rows, "text", "top")).toEqual([
    ["かけら", 100],
    ["明 日", 196],
  ]);
  expect(line.rubies[0]).toMatchObject({ rowI: 1, top: 164, center: line.syls[1].center });
});

it("puts readings to the right of a column", async () => {
  const line = await annotated("{\\an5\\k1}星|ほし{\\k1}よ", { verticalKanji: true });
  expect(boxOf(line.rubies[0])).toEqual([line.right, line.top, SMALL, 64]);
});

it("has libass draw bases and readings where their outlines are", async () => {
  const line = await annotated("{\\fs110\\k1}志|こころざし{\\k1}高|!たか{\\k1}く\\N{\\k1\\i1}魂|<た{\\k1}#|ましい");
  const draw = (pieces, way) => script(pieces.map(way), { styles: [style] });
  const asShape = (p) => ass`{\an7\pos(${p.left},${p.top})\p1}${Convert.textToShape(p)}`;
  const asText = (p) => ass`{\an5\pos(${p.center},${p.middle})}${p.styledText}`;
  const expected = draw([...line.syls, ...line.rubies], asShape);
  expectAlike(expected, draw([...line.syls, ...line.rubies], asText));
  expectAlike(expected, draw([line, ...line.rubies], asText));
});
