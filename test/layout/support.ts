import { join } from "node:path";
import { Ass } from "kirafx";
import { expect } from "vitest";
import { redraw } from "../../scripts/fidelity/redraw.mjs";
import { lazy } from "../../src/base/lazy.ts";
import { folderOf, madeFont } from "../font/made-fonts.ts";
import { FONTS } from "../support/files.ts";
import { compareInk } from "../support/ink.ts";
import { script } from "../support/script.ts";

export const LATIN = [FONTS.dejavuSans, FONTS.dejavuSerif, FONTS.sourceSansCff];

/**
 * DejaVu Sans at size 256, where libass rounds advances to whole pixels. Its cell is 1901 + 483 units and its em 2048,
 * so the em is 220 pixels, and an advance of `units` is round(units * 220 / 2048).
 */
export const DEJAVU = { Fontname: "DejaVu Sans", Fontsize: 256, Alignment: 7, MarginL: 100, MarginV: 50 };
export const [H, E, L, O, SPACE] = [1540, 1260, 569, 1253, 651].map((units) => Math.round((units * 220) / 2048));
export const ASCENT = (256 * 1901) / 2384;

/** The bundled font's cell is 1395 units and its em 1000, so at size 64 a kana or kanji is round(183.5) / 4 wide. */
export const KANA = 46;

/** A Noto font with a program that does nothing. FreeType would otherwise autohint it, which moves advances. */
function markedHinted(name) {
  const font = madeFont({ from: FONTS[name], tables: { prep: new Uint8Array(8) } });
  return join(folderOf({ "font.ttf": font }), "font.ttf");
}

export const NOTO = Object.fromEntries(
  ["arabic", "hebrew", "thai", "devanagari"].map((name) => [name, lazy(() => [markedHinted(name)])]),
);

const scriptOf = (event, { style = {}, other = {}, info }) =>
  script([event].flat(), { styles: [style, { ...style, Name: "Other", ...other }], info });

/** Loads events in a style. `other` changes the style Other, `info` the headers; the rest are load options. */
export function load(events, { style, other, info, ...options } = {}) {
  return Ass.parse(scriptOf(events, { style, other, info }), { fonts: LATIN, onWarning() {}, ...options });
}

export const lineOf = async (event, options) => (await load(event, options)).lines[0];

export const pluck = (pieces, ...keys) =>
  pieces.map((piece) => (keys.length === 1 ? piece[keys[0]] : keys.map((key) => piece[key])));

export const boxOf = ({ left, top, width, height }) => [left, top, width, height];

/** Expects libass to draw two scripts alike, by the rule of docs/accuracy.md, once their karaoke is over. */
export function expectAlike(a, b, options, label = b.slice(b.indexOf("Dialogue"), 3000)) {
  const { overlap, edge, inkA } = compareInk(a, b, { time: 4990, ...options });
  expect(inkA, label).toBeGreaterThan(50);
  expect(overlap, label).toBeGreaterThanOrEqual(0.9);
  expect(edge, label).toBeLessThanOrEqual(1);
}

/** Expects libass to draw a script as it draws the script's pieces at their boxes, in each of `ways`. */
export async function expectScriptRedrawn(text, { ways = ["syllables", "shapes"], fonts = LATIN, ...view } = {}) {
  for (const way of ways) expectAlike(text, await redraw(text, way, { fonts }), { fonts, ...view }, way);
}

export function expectRedrawn(event, { style, other, info, ...options } = {}) {
  const large = { Fontname: "DejaVu Sans", Fontsize: 80, ...style };
  return expectScriptRedrawn(scriptOf(event, { style: large, other, info }), options);
}
