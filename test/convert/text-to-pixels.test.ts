import { expect, test } from "vitest";
import { Ass, ass, Convert, nonEmpty, Shape } from "../../src/index.ts";
import { FONTS } from "../support/files.ts";
import { compareInk } from "../support/ink.ts";
import { script } from "../support/script.ts";
import { hex } from "./helpers.ts";

const fonts = [FONTS.rounded, FONTS.roundedBold, FONTS.dejavuSerif, FONTS.sourceSansCff];
const info = { PlayResX: 400, PlayResY: 160 };
const lineOf = async (text, style = {}) =>
  (await Ass.parse(script([text], { styles: [style], info }), { fonts })).lines[0];
const at = (x, y, alpha, shape) => ass`{\an7\pos(${x},${y})\1a${alpha}\p1}${shape}`;

function redraw(pieces, options, into) {
  return pieces.flatMap((piece) => {
    const pixels = Convert.textToPixels(piece, options).move(Math.floor(piece.left), Math.floor(piece.top));
    const drawings = into ? pixels.merge({ into }) : [...pixels];
    return drawings.map(({ x, y, alpha, shape = Shape.PIXEL }) => at(x, y, alpha, shape));
  });
}

function expectLike(text, style, events) {
  const original = script([text], { styles: [style], info });
  const { overlap, inkA } = compareInk(original, script(events, { info }), { fonts });
  expect(inkA).toBeGreaterThan(300);
  expect(overlap).toBeGreaterThan(0.95);
}

test.each([
  ["Latin", "{\\k5}Pi{\\k5}xel", {}],
  ["kanji", "{\\k5}星{\\k5}空", {}],
  ["small", "{\\k5}Hello {\\k5}world, {\\k5}こんにちは", { Fontsize: 36 }],
  ["bold", "{\\k5}Bo{\\k5}ld 夜", { Bold: -1 }],
  ["faux bold and italic", "{\\k5}Fau{\\k5}x", { Fontname: "DejaVu Serif", Bold: -1, Italic: -1 }],
  ["spaced and scaled", "{\\k5}ga{\\k5}p 風", { Spacing: 6.5, ScaleX: 120 }],
  ["placed off the screen's edge", "{\\an7\\pos(-10.3,-7.6)\\k5}Ed{\\k5}ge", { Fontname: "Source Sans 3" }],
])("%s text redrawn as its pixels is libass's drawing", async (_, text, style) => {
  expectLike(text, style, redraw(nonEmpty((await lineOf(text, style)).syls)));
});

test.each([
  ["both", "Ring 輪", { Outline: 3 }],
  ["both", "{\\xbord6\\ybord1}Ri{\\bord0}ng", {}],
  ["both", "Box", { Outline: 4, BorderStyle: 3, ScaleY: 120 }],
  ["both", "{\\1a&H80&\\3a&H40&}Glass", { Outline: 4 }],
  // libass leaves some of the border on the letters' edge pixels, which tells on a narrow band.
  ["border", "{\\1a&HFF&}Ring", { Outline: 10 }],
])("the part %s of %s", async (part, text, style) => {
  expectLike(text, style, redraw([await lineOf(text, style)], { part }, "runs"));
});

test.each(["runs", "rectangles", "colors"])("pixels merged into %s draw the same", async (into) => {
  expectLike("Merge 星", {}, redraw([await lineOf("Merge 星")], {}, into));
});

test("pixels have the text's own colours unless given others", async () => {
  const line = await lineOf("{\\1c&H0000FF&\\3c&HFF0000&\\bord3}I {\\1c&H00FF00&}I");
  const colors = (options) => new Set([...Convert.textToPixels(line, options)].map(hex));
  expect(colors()).toEqual(new Set(["ff0000", "00ff00"]));
  expect(colors({ part: "border" })).toEqual(new Set(["0000ff"]));
  expect(colors({ part: "both", color: "gold", borderColor: "gold" })).toEqual(new Set(["ffd700"]));
});

test("a space has none, and mistakes are named", async () => {
  const line = await lineOf("a b");
  expect(Convert.textToPixels(line.chars[1], { part: "both" }).length).toBe(0);
  expect(() => Convert.textToPixels("a")).toThrow(/takes a line/);
  expect(() => Convert.textToPixels(line, { part: "boarder" })).toThrow(/Did you mean "border"/);
  const huge = await lineOf("{\\fs1000000}a");
  expect(() => Convert.textToPixels(huge)).toThrow(/rasterArea limit/);
});
