import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { FONTS, scratchDir } from "../support/files.ts";
import { attached, cmapTable, collection, folderOf, madeFont, OS2, openFonts, trimmed } from "./made-fonts.ts";

const member = (weight, flags = 0, more = {}) =>
  madeFont({ family: "Family", os2: { [OS2.weight]: weight, [OS2.flags]: flags }, ...more });
const [ITALIC, BOLD] = [1, 0x20];

describe("where fonts are found", () => {
  it("prefers the option, then the fonts folder, then attachments, then the bundled font", async () => {
    const bytes = () => madeFont({ family: "Rounded Mplus 1c" });
    const folder = scratchDir();
    mkdirSync(join(folder, "Fonts", "deep"), { recursive: true });
    folderOf({ "a.TTF": bytes() }, join(folder, "Fonts", "deep"));
    const all = { fonts: folderOf({ "b.ttf": bytes() }), folder, attachments: [{ name: "c", data: bytes() }] };
    const origins = [];
    for (let skipped = 0; skipped <= 3; skipped++) {
      const { font } = await openFonts(Object.fromEntries(Object.entries(all).slice(skipped)));
      origins.push(font("Rounded Mplus 1c").primary.origin);
    }
    expect(origins).toEqual(["option", "folder", "attachment", "bundled"]);
  });

  it("refuses a path that does not exist, and what is no path", async () => {
    await expect(openFonts({ fonts: ["nowhere.ttf"] })).rejects.toThrow(/^nowhere.ttf: .*no such file or folder/);
    await expect(openFonts({ fonts: [3] })).rejects.toThrow(/takes paths .* not 3/);
  });

  it("skips broken files with a warning", async () => {
    const fonts = folderOf({ "empty.ttf": "", "cut.ttf": member(400).subarray(0, 500), "ok.ttf": member(400) });
    const { font, warnings } = await openFonts({ fonts });
    expect(font("Family").primary.file.name).toBe("ok.ttf");
    expect(warnings.map(({ code }) => code)).toEqual(["broken-font", "broken-font"]);
  });

  it("survives a folder that links to itself", async () => {
    const fonts = folderOf({ "ok.ttf": member(400) });
    symlinkSync(fonts, join(fonts, "loop"), "junction");
    expect((await openFonts({ fonts })).font("Family").primary.file.path).toBe(join(fonts, "ok.ttf"));
  });

  it("reads each face of a collection", async () => {
    const { font } = await attached(collection(member(400), madeFont({ from: FONTS.thai, family: "Second" })));
    const face = font("Second").faceFor(0xe01);
    expect([face.family, face.info.index]).toEqual(["Second", 1]);
    expect(face.outline(face.glyphFor(0xe01)).verbs.length).toBeGreaterThan(10);
  });
});

describe("matching", () => {
  const names = [
    [1, "書体É", 0x411],
    [1, "Family"],
    [4, "Full Name"],
    [6, "PS-Name"],
    [16, "Wider"],
  ];

  it.each([
    ["FAMILY", "match", "match"],
    ["@family", "match", "match"],
    ["書体É", "match", "match"],
    ["書体é", "fallback", "fallback"],
    ["full name", "match", "fallback"],
    ["ps-name", "fallback", "match"],
    ["Wider", "fallback", "fallback"],
    ["", "fallback", "fallback"],
  ])("takes %j as a %s for TrueType and a %s for CFF", async (name, ...roles) => {
    for (const [i, from] of [FONTS.hebrew, FONTS.sourceSansCff].entries()) {
      expect((await attached(madeFont({ from, names }))).font(name).answers[0].role).toBe(roles[i]);
    }
  });

  it("suggests the name that libass knows a font by", async () => {
    const { font, warnings } = await attached(madeFont({ names }));
    font("Wider");
    expect(warnings[0].message).toContain('Did you mean "Family"');
  });

  it.each([
    [0, false, "1", false, false],
    [1, false, "2", false, false],
    [100, false, "0", false, false],
    [400, true, "3", false, false],
    [700, true, "2", false, true],
    // 400 is too light for 551, so it counts as 520, which is nearer than 700.
    [551, false, "1", true, false],
    [550, false, "1", false, false],
    [900, false, "2", false, false],
  ])("gives weight %i, italic %s to face %s", async (weight, italic, ...expected) => {
    const { font } = await attached(member(2), member(400), member(700, BOLD), member(400, ITALIC));
    const { file, fauxBold, fauxItalic } = font("Family", weight, italic).primary;
    expect([file.name, fauxBold, fauxItalic]).toEqual(expected);
  });

  it("finds a variable font's instances by name, but gives its family the default one, as libass does", async () => {
    const { font } = await openFonts({ fonts: FONTS.sourceSansVariable });
    const { primary } = font("SourceSans3VF Bold");
    expect([primary.info.variation, primary.fauxBold]).toEqual([{ wght: 700 }, false]);
    expect(font(primary.info.postScriptName).primary).toBe(primary);
    expect(font("SourceSans3VF", 700).primary).toMatchObject({ fauxBold: true, info: { weight: 200 } });
  });
});

describe("fallback", () => {
  it("tries the rest of the family, silently, and then the bundled font", async () => {
    const onlyA = member(700, BOLD, { tables: { cmap: cmapTable([3, 1, trimmed(65, 1)]) } });
    const { font, warnings } = await attached(onlyA, member(400));
    const bold = font("Family", 700);
    expect([0x41, 0x5d0].map((code) => bold.faceFor(code).file.name)).toEqual(["0", "1"]);
    expect([bold.faceFor(0x5d0).fauxBold, warnings]).toEqual([true, []]);
    expect(bold.faceFor(0x3042).origin).toBe("bundled");
    expect([0x41, 0x5d0, 0x3042].map((code) => bold.answerFor(code).role)).toEqual(["match", "match", "fallback"]);
  });

  it("warns once of a missing font, with the style, the substitute and near names", async () => {
    const { font, warnings } = await openFonts({ fonts: FONTS.dejavuSans });
    font("DejaVu Snas").faceFor(65);
    font("dejavu snas", 700, true);
    expect(warnings).toMatchObject([{ code: "missing-font" }]);
    expect(warnings[0].message).toMatch(/"DejaVu Snas" \(style "Main"\).*"Rounded Mplus 1c".*mean "DejaVu Sans"/);
  });

  it("warns once for each substitute of missing glyphs, and never of invisible characters", async () => {
    const { font, warnings } = await attached(member(400));
    for (const code of [0x200d, 0xfe0f, 10, 0x205f, 0x3042, 0x3044, 0xe01, 0xe02]) font("Family").faceFor(code);
    expect(warnings.map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/^missing-glyph .*style "Main".*U\+3042.*"Rounded Mplus 1c"/),
      expect.stringMatching(/^missing-glyph .*U\+0E01.*box/),
    ]);
    expect(font("Family").faceFor(0xe01)).toBe(font("Family").primary);
  });

  it("throws every time when strict", async () => {
    const { font } = await openFonts({ strict: true });
    for (let i = 0; i < 2; i++) {
      expect(() => font("Nothing")).toThrow(/"Nothing".*not found/);
      expect(() => font("Rounded Mplus 1c").faceFor(0xe01)).toThrow(/U\+0E01/);
    }
  });
});
