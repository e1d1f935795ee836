import { describe, expect, it } from "vitest";
import { fileForPlayer } from "../../src/font/pack.ts";
import { shapeRun } from "../../src/font/shaper.ts";
import { Shape } from "../../src/shape/shape.ts";
import { FONTS } from "../support/files.ts";
import { attached, codePoints, madeFont, OS2, openFonts, words } from "./made-fonts.ts";

const { font } = await openFonts({
  fonts: ["dejavuSans", "sourceSansCff", "sourceSansVariable", "arabic"].map((name) => FONTS[name]),
});
const edges = ({ left, top, right, bottom }) => [left, top, right, bottom];
// Within 0.8, since FreeType rounds a variable font's points to whole units.
const near = (numbers) => numbers.map((number) => expect.closeTo(number, -0.2));
const shape = (face, text, options) => shapeRun(face, codePoints(text), options);
const advancesAt256 = (face, text, options) => shape(face, text, options).map((g) => (g.xAdvance * 256) / face.height);

// From FreeType 2.12: advances of "Hamburg" at size 256, and the box of "A" as it is, bold, and bold italic.
describe.each([
  {
    name: "DejaVu Sans",
    cell: [1901, 483],
    advances: [165, 135, 214, 140, 139, 90, 140],
    plain: [16, -1493, 1384, 0],
    bold: [8.8, -1525, 1423.2, 0],
    both: [0.7, -1525, 1416.7, 0],
  },
  {
    name: "Source Sans 3",
    cell: [1000, 326],
    advances: [126, 97, 160, 107, 105, 67, 97],
    plain: [3, -656, 541, 0],
    bold: [-0.1, -671.6, 559.7, 0],
    both: [-2, -671.6, 558, 0],
  },
  {
    name: "SourceSans3VF Bold",
    cell: [1000, 326],
    advances: [130, 102, 165, 111, 110, 77, 103],
    plain: [-6, -652, 579, 0],
    bold: [-8.8, -667.6, 597.5, 0],
    both: [-12.6, -667.6, 611.4, 0],
  },
  {
    name: "Rounded Mplus 1c",
    cell: [1075, 320],
    advances: [124, 98, 144, 106, 103, 83, 104],
    plain: [31, -730, 616, 0],
    bold: [30.1, -745.6, 632.5, 0],
    both: [38.5, -745.6, 640.2, 0],
  },
])("$name", ({ name, cell, advances, plain, bold, both }) => {
  const face = font(name).primary;
  const a = face.glyphFor(65);

  it("has FreeType's cell and advances", () => {
    expect([face.ascent, face.descent]).toEqual(cell);
    expect(advancesAt256(face, "Hamburg")).toEqual(near(advances));
    expect(advancesAt256(face, "Hamburg").reduce((sum, one) => sum + one)).toBeCloseTo(
      advances.reduce((sum, one) => sum + one),
    );
  });

  it("has FreeType's ink, plain and faux", () => {
    const faces = [face, font(name, 900).primary, font(name, 900, true).primary];
    expect(faces.map((one) => edges(one.inkBox(a)))).toEqual([plain, bold, both].map(near));
    const { top, bottom } = new Shape(face.outline(a)).bounds();
    expect([top, bottom]).toEqual(near([plain[1], plain[3]]));
    expect(face.inkBox(face.glyphFor(32))).toBeUndefined();
  });

  it("adds a strikeout to the ink and does not cut it out", () => {
    const struck = new Shape(face.outline(a, { strikeout: true }));
    expect(new Shape(face.outline(a)).difference(struck).area()).toBeLessThan(0.001 * struck.area());
  });

  it("is the same when taken out as a font of its own", async () => {
    const file = fileForPlayer(face, "Other");
    const bytes = Buffer.from(file.read(0, file.size));
    const alone = (await attached(bytes)).font("Other").primary;
    // The sum that OpenType asks of a whole file.
    expect(new Uint32Array(new Uint8Array(Buffer.from(bytes).swap32()).buffer).reduce((a, b) => (a + b) >>> 0)).toBe(
      0xb1b0afba,
    );
    expect(alone.info.variation).toBeUndefined();
    expect([alone.origin, edges(alone.inkBox(alone.glyphFor(65)))]).toEqual(["attachment", near(plain)]);
    expect(advancesAt256(alone, "Hamburg")).toEqual(near(advances));
  });
});

describe("metrics", () => {
  const dejavu = font("DejaVu Sans").primary;

  it("centres underline and strikeout on the font's positions, across the advance", () => {
    const space = dejavu.glyphFor(32);
    expect(edges(dejavu.inkBox(space, { underline: true }))).toEqual([0, 130 - 45, 651, 130 + 45]);
    expect(edges(dejavu.inkBox(space, { strikeout: true }))).toEqual([0, -530 - 51, 651, -530 + 51]);
  });

  it("turns a glyph about the typographic descender", () => {
    const [up, down] = [1556, -492];
    const turned = dejavu.inkBox(dejavu.glyphFor(65), { turned: true });
    expect(edges(turned)).toEqual([up - 1493, -(1384 + down), up, -(16 + down)]);
  });

  it("takes the first cell that has a height", async () => {
    const typo = { [OS2.typoAscent]: 700, [OS2.typoDescent]: -100 };
    const noWin = { ...typo, [OS2.winAscent]: 0, [OS2.winDescent]: 0 };
    const cells = [];
    for (const os2 of [
      { ...typo, [OS2.flags]: 0x80, [OS2.winAscent]: 900, [OS2.winDescent]: -50 },
      { ...noWin, [OS2.flags]: 0x80 },
      { ...noWin, [OS2.flags]: 0 },
    ]) {
      const { primary } = (await attached(madeFont({ from: FONTS.dejavuSans, os2 }))).font("DejaVu Sans");
      cells.push([primary.ascent, primary.descent]);
    }
    expect(cells.flat()).toEqual([900, -50, 700, 100, 1901, 483]);
  });

  it("gives up on components that double at every level", async () => {
    const count = 60;
    const triangle = Buffer.concat([
      words(1, 0, 0, 9, 9, 2, 0),
      Buffer.of(1, 1, 1),
      words(0, 9, 0, 0, 0, 9),
      Buffer.of(0),
    ]);
    const doubles = Array.from({ length: count }, (_, i) => words(-1, 0, 0, 9, 9, 0x22, i, 0, 2, i, 0));
    const loca = words(0, ...Array.from({ length: 200 }, (_, i) => 15 + 11 * Math.min(i, count)));
    const tables = { glyf: Buffer.concat([triangle, ...doubles]), loca };
    const face = (await attached(madeFont({ family: "Bomb", tables }))).font("Bomb").primary;
    expect(new Shape(face.outline(2)).bounds()).toMatchObject({ top: -9, bottom: 0 });
    expect(face.outline(count).verbs.length).toBeLessThan(1e6);
  });
});

describe("shaping", () => {
  const dejavu = font("DejaVu Sans").primary;
  const width = (...args) => shape(...args).reduce((sum, glyph) => sum + glyph.xAdvance, 0);

  it("kerns only when asked to, and ligates unless asked not to", () => {
    expect(width(dejavu, "AV")).toBe(width(dejavu, "A") + width(dejavu, "V"));
    expect(width(dejavu, "AV", { kerning: true }) - width(dejavu, "AV")).toBeCloseTo(-131, 0);
    expect(shape(dejavu, "fix").map(({ id }) => id)).toEqual(codePoints("ﬁx").map((code) => dejavu.glyphFor(code)));
    expect(shape(dejavu, "fix", { ligatures: false }).map(({ cluster }) => cluster)).toEqual([0, 1, 2]);
  });

  it("gives Aegisub's metrics as the font states them", () => {
    const advances = shape(dejavu, "AVfi", { metrics: "aegisub", kerning: true }).map(({ xAdvance }) => xAdvance);
    expect(advances).toEqual(near([1401, 1401, 721, 569]));
  });

  it("joins Arabic to its context and gives glyphs from left to right", () => {
    const options = { direction: "rtl", script: "Arab" };
    const [final, medial, initial] = codePoints("\ufe90\ufe92\ufe91").map((code) => dejavu.glyphFor(code));
    expect(shape(dejavu, "ببب", options).map(({ id }) => id)).toEqual([final, medial, initial]);
    expect(shape(dejavu, "ب".repeat(20), { ...options, start: 9, end: 10 })).toMatchObject([
      { id: medial, cluster: 9 },
    ]);
  });

  it("lifts a mark over a capital, with y down", () => {
    expect(shape(dejavu, "Q\u0301")[1]).toMatchObject({ cluster: 0, xAdvance: 0, yOffset: expect.closeTo(-373, 0) });
  });

  it("uses the language's own forms", () => {
    const [russian, serbian] = [undefined, "sr"].map((language) => shape(dejavu, "б", { script: "Cyrl", language }));
    expect(russian[0].id).toBe(dejavu.glyphFor(0x431));
    expect(serbian[0].id).not.toBe(russian[0].id);
  });

  it("gives @ fonts vertical forms, and vertical advances from U+02F1 on", () => {
    const rounded = font("@Rounded Mplus 1c");
    expect([rounded.vertical, font("Rounded Mplus 1c").vertical]).toEqual([true, false]);
    expect(shape(rounded.primary, "ー", { vertical: true })[0].id).not.toBe(rounded.primary.glyphFor(0x30fc));
    const upright = shape(dejavu, "Aб", { vertical: true, metrics: "aegisub" });
    expect(upright.map(({ xAdvance }) => xAdvance)).toEqual(near([1401, 1556 + 492]));
  });
});
