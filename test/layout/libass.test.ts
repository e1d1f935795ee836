import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { redraw } from "../../scripts/fidelity/redraw.mjs";
import { cmapTable, folderOf, madeFont, trimmed } from "../font/made-fonts.ts";
import { FONTS } from "../support/files.ts";
import { script } from "../support/script.ts";
import { expectAlike, expectRedrawn, LATIN, lineOf, load, NOTO, pluck } from "./support.ts";

const EVERY_WAY = ["syllables", "shapes", "words", "chars", "rows", "line", "line shape", "clip"];
const LONG =
  "{\\k5}To{\\k5}ki {\\k5}wa AVA{\\k5}TAR no {\\k5}You, the long {\\k5}night {\\k5}goes on and on {\\k5}again";

it("the comparison notices half a pixel", () => {
  const at = (x) => script([`{\\pos(${x},300)}Toki wa`]);
  expectAlike(at(600), at(600.05));
  expect(() => expectAlike(at(600), at(600.5))).toThrow();
});

describe("pieces land where libass draws their line", () => {
  it.each([
    ["inline fonts", "{\\k5}ho{\\fnDejaVu Serif}shi {\\k5\\fnSource Sans 3\\fs110}no {\\k5\\r}ka{\\rOther}ke"],
    ["inline scale and spacing", "{\\k5}ho{\\fscx140}shi {\\k5\\fscy60\\fsp7}no {\\k5\\fsp-2}kake"],
    ["faux bold and italic", "{\\k5\\b1}ho{\\k5\\i1}shif{\\k5\\i0}no {\\k5\\b0\\i1\\fnSource Sans 3}f {\\k5\\i0}ke"],
    ["underline and strikeout", "{\\k5\\u1}ho{\\k5\\fsp6}shi{\\u0} {\\k5\\s1\\fnSource Sans 3}no"],
    ["fallback", "{\\k5}a星{\\k5}の{\\k5\\b1\\i1}か{\\k5}b"],
    ["breaks and hard spaces", "{\\k5}a\\hb {\\k5}c\\nd\\N\\N{\\k5\\fs50}e  \\N \\N{\\k5}f\\N"],
    ["escaped braces", "{\\k5}\\{a\\} {\\k5}b{c"],
    ["a drawing in text", "{\\k5}a{\\k5\\p1\\pbo12}m -5 3 l 60 0 b 70 30 50 60 9 95{\\p0}b {\\k5}c"],
    ["combining marks", "{\\k5}e\u0301a\u0323\u0302 {\\k5}o\u0308\u0304{\\k5\\fsp5}n\u0303u"],
    ["an @ font", "{\\fn@Rounded Mplus 1c\\k5}「星{\\k5}ー{\\k5}A、{\\k5}の」"],
  ])("with %s", (_, text) => expectRedrawn(text, { other: { Fontsize: 50, Italic: -1 } }));

  it.each([0, 1, 2, 3])("in wrap style %i", (WrapStyle) =>
    expectRedrawn(LONG, { style: { MarginL: 300, MarginR: 250 }, info: { WrapStyle } }),
  );

  it.each([1, 5, 9])("as every kind of piece, aligned %i", (Alignment) =>
    expectRedrawn(`{\\i1}${LONG}\\N{\\fs60\\i0}end`, { style: { Alignment }, ways: EVERY_WAY }),
  );

  it.each(["yes", "no"])("with Kerning: %s, which like ligatures stops at a karaoke tag", (Kerning) =>
    expectRedrawn("{\\k5}AV{\\k5}AT{\\k0}AV of{\\k5}fi{\\k5}ce{\\k5} f{note}l{\\k5}T{\\1c&HFF&}o", {
      info: { Kerning },
      ways: ["syllables", "words", "line", "line shape"],
    }),
  );

  it("between the margins of the last \\r's style", () =>
    expectRedrawn(`{\\k5}a{\\rOther}${LONG}`, { other: { MarginL: 400, MarginV: 90 } }));

  it("as chars that are underlined spaces", () => expectRedrawn("{\\u1}a  b \\Nc", { ways: ["chars"] }));

  it("after a soft break with only spaces above it", () =>
    expectRedrawn(`{\\an7}${" ".repeat(70)}ab`, { ways: ["line", "words"] }));

  it("when rotated or sheared", async () => {
    await expectRedrawn("{\\an5\\frz20\\fax0.2\\k5}ho{\\k5\\fry25}shi {\\k5}no", { ways: ["syllables", "clip"] });
    await expectRedrawn("{\\an5\\org(300,200)\\frx30\\fay0.1}hoshi {\\fscx150}no", { ways: ["clip"] });
  });

  it("in a symbol font", () => {
    const cmap = cmapTable([3, 0, trimmed(0xf061, 36, 37, 38, 39)]);
    const font = madeFont({ from: FONTS.dejavuSerif, family: "Dings", tables: { cmap } });
    const fonts = [join(folderOf({ "dings.ttf": font }), "dings.ttf")];
    return expectRedrawn("{\\k5}ab{\\k5}c{\\k5}d", { style: { Fontname: "Dings" }, fonts });
  });

  it.each([
    ["LayoutRes", { LayoutResX: 1280, LayoutResY: 720 }],
    ["the video", { "Video File": "?dummy:25:250:1280:720:0:0:0:" }],
  ])("when %s has another aspect than PlayRes", (_, info) =>
    expectRedrawn(`{\\fs50\\fsp2}${LONG}`, {
      info: { PlayResX: 640, PlayResY: 480, ...info },
      ways: ["syllables", "shapes", "clip"],
      width: 1280,
      height: 720,
    }),
  );
});

describe("complex scripts", () => {
  const ARABIC = "{\\k5}نجو{\\k5}م {\\k5}الل{\\k5}يل {\\k5}سَ{\\k5}لَام";
  const noto = (name, Encoding = -1) => ({
    style: { Fontname: `Noto Sans ${name}`, Fontsize: 130, Encoding },
    fonts: NOTO[name.toLowerCase()](),
  });

  it.each([
    ["Arabic", ARABIC],
    ["Hebrew", "{\\k5}שָׁ{\\k5}לוֹם {\\k5}(כו{\\k5}כבים) {\\k5}12{\\k5}!"],
    ["Thai", "{\\k5}ที่{\\k5}ส่อง{\\k5}น้ำ {\\k5}ปี่"],
    ["Devanagari", "{\\k5}हि{\\k5}न्दी {\\k5}स्त्री {\\k5}र्मा"],
  ])("%s matches with either Encoding", async (name, text) => {
    for (const encoding of [-1, 1]) await expectRedrawn(text, noto(name, encoding));
  });

  it("keeps Arabic joining forms in chars, and across a fallback", async () => {
    await expectRedrawn("نجوم الليل", { ...noto("Arabic"), ways: ["chars"] });
    await expectRedrawn("{\\fe-1}سلام لا", { ways: ["chars"] });
    const { syls } = await lineOf(ARABIC, noto("Arabic"));
    expect(pluck(syls.slice(0, 4), "styledText")).toEqual(["نجو", "م", "الل\u200d", "\u200dيل"]);
  });

  it.each([
    ["a comma after Latin words", "{\\fe-1\\k5}سلام {\\k5}hello {\\k5}you، {\\k5}نجوم"],
    ["a mark after Hebrew words", "{\\k5}שלום עולם! {\\k5}abc"],
    ["a piece across two runs", "שלום עו{\\b1}לם טוב"],
    ["digits and brackets", "{\\fe-1\\k5}abc {\\k5}שלום {\\k5}12 {\\k5}(ב) {\\k5}x"],
    ["rows that change direction alone", "{\\fe-1\\an1\\fs160}abc שלום עולם שלום עולם טוב"],
  ])("keeps the order of %s", (_, text) => expectRedrawn(text, { ways: ["syllables", "words", "line"] }));

  it("wraps a spaced ligature where libass does", async () => {
    // Each lam-alef has one spacing on screen, but two while libass wraps.
    const text = script([`{\\fe-1\\fsp30}${"لا ".repeat(7)}`], { styles: [{ Fontname: "DejaVu Sans", MarginL: 500 }] });
    expectAlike(text, await redraw(text, "shapes", { fonts: LATIN }), { fonts: LATIN });
  });

  it("warns where karaoke tags reverse right-to-left syllables, and names the remedy", async () => {
    const io = await load([`{\\fe-1}${ARABIC}`, "نجوم الليل", ARABIC], { style: { Fontname: "DejaVu Sans" } });
    const [ordered, , reversed] = io.lines.map((line) => pluck(line.syls, "center"));
    expect(ordered).toEqual(ordered.toSorted((a, b) => b - a));
    expect(reversed).toEqual(reversed.toSorted((a, b) => a - b));
    expect(io.warnings).toMatchObject([
      { code: "rtl-order", line: io.lines[2].lineNumber, message: expect.stringContaining("Encoding to -1") },
    ]);
  });
});
