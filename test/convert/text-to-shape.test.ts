import { ass, Convert } from "kirafx";
import { expect, it } from "vitest";
import { ASCENT, DEJAVU, expectAlike, H, LATIN, lineOf } from "../layout/support.ts";
import { script } from "../support/script.ts";

// In DejaVu Sans, H spans 201 to 1339 units across and is 1493 high.
const UNIT = 256 / 2384;
const INK = { left: 201 * UNIT, top: ASCENT - 1493 * UNIT, right: 1339 * UNIT, bottom: ASCENT };

function expectInk(shape, x = (value) => value, y = x) {
  const { left, top, right, bottom } = shape.bounds();
  const expected = [x(INK.left), y(INK.top), x(INK.right), y(INK.bottom)];
  expect([left, top, right, bottom]).toEqual(expected.map((value) => expect.closeTo(value)));
}

const secondH = async (tags = "") => (await lineOf(`${tags}HH`, { style: DEJAVU })).chars[1];

it("measures a shape from its piece's corner, and a clip from the screen's", async () => {
  const char = await secondH();
  expectInk(Convert.textToShape(char));
  expectInk(
    Convert.textToClip(char),
    (x) => x + 100 + H,
    (y) => y + 50,
  );
});

it("applies the font's scale", async () => {
  expectInk(
    Convert.textToShape(await secondH("{\\fscx50\\fscy200}")),
    (x) => x / 2,
    (y) => 2 * y,
  );
});

it.each([
  [undefined, 0, 0],
  [5, H / 2, 128],
  [3, H, 256],
  [{ x: 100, y: 60 }, -H, 10],
])("scales further about the anchor %j", async (anchor, x0, y0) => {
  expectInk(
    Convert.textToShape(await secondH(), { scaleX: 200, scaleY: 50, anchor }),
    (x) => x0 + 2 * (x - x0),
    (y) => y0 + (y - y0) / 2,
  );
});

it("keeps curves", async () => {
  const text = `${Convert.textToShape(await lineOf("o", { style: DEJAVU }))}`;
  expect(text).toMatch(/ b /);
  expect(text.length).toBeLessThan(1000);
});

it("scales a clip about its centre, as libass scales centred text", async () => {
  const style = { Fontname: "DejaVu Sans", Fontsize: 100, Alignment: 5 };
  const clip = Convert.textToClip(await lineOf("{\\frz25}Hoshi", { style }), { scaleX: 150, scaleY: 120 });
  const draw = (text) => script([text], { styles: [style] });
  const clipped = ass`{\an7\pos(0,0)\clip(${clip})\p1}m 0 0 l 1280 0 1280 720 0 720`;
  expectAlike(draw("{\\frz25\\fscx150\\fscy120}Hoshi"), draw(clipped), { fonts: LATIN });
});

it("gives an empty shape for a space or an empty syllable", async () => {
  const line = await lineOf("{\\k1}a b{\\k1}");
  expect([line.chars[1], line.syls[1]].map((piece) => `${Convert.textToShape(piece)}`)).toEqual(["", ""]);
});

it("refuses what is not a piece, and bad options", async () => {
  const char = await secondH();
  expect(() => Convert.textToShape("H")).toThrow(/takes a line, row, word, syllable, char or ruby, not "H"/);
  expect(() => Convert.textToShape(char, 120)).toThrow(/takes its options as an object with scaleX/);
  expect(() => Convert.textToClip(char, { scalex: 120 })).toThrow(/scaleX/);
  expect(() => Convert.textToClip(char, { anchor: 0 })).toThrow(/from 1 to 9/);
  expect(() => Convert.textToShape(char, { scaleY: Number.NaN })).toThrow(/scaleY/);
});
