import { readFileSync } from "node:fs";
import { Ass, parseAss } from "kirafx";
import { expect, it } from "vitest";
import { madeFont } from "../font/made-fonts.ts";
import { project } from "../support/command.ts";
import { FONTS } from "../support/files.ts";
import { script } from "../support/script.ts";

const hebrew = readFileSync(FONTS.hebrew);
const text = script(
  [
    "a{\\i1}b",
    "{\\fnOne}c",
    "{\\fnNowhere}d",
    "{\\fnUnused\\p1}m 0 0 l 1 1 0 1",
    { comment: true, Text: "{\\fnUnused}e" },
  ],
  { styles: [{ Fontname: "Noto Sans Hebrew" }, { Name: "Idle", Fontname: "Unused" }] },
);
const files = { "in.ass": text, "fonts/a.ttf": hebrew, "more/a.ttf": madeFont({ family: "One" }) };

it("lists the faces that are drawn with, and where each was found", async () => {
  const { kirafx, path } = project(files);
  const { fonts } = JSON.parse((await kirafx("fonts", "in.ass", "--fonts", "more", "--json")).stdout);
  expect(fonts).toMatchObject([
    { family: "Noto Sans Hebrew", characters: "a", role: "match", line: 14, face: { origin: "folder" } },
    { family: "Noto Sans Hebrew", characters: "b", italic: true, face: { fauxItalic: true } },
    { family: "One", styles: ["Default"], face: { origin: "option" } },
    { family: "Nowhere", role: "fallback", face: { origin: "bundled" } },
  ]);
  expect(readFileSync(fonts[2].face.file)).toEqual(readFileSync(path("more/a.ttf")));
  expect((await kirafx("fonts", "in.ass")).stdout).toMatch(/^Nowhere +Default +16 +1 .*\(substitute\) +bundled/m);
});

it("copies and embeds each file once, with no substitute and no name lost", async () => {
  const { kirafx, list, path, read } = project({ ...files, "out/a.ttf": "mine" });
  const run = (input, ...flags) => kirafx("fonts", input, "--fonts", "more", "--copy", "out", "--embed", ...flags);
  const { code, stderr } = await run("in.ass");
  expect([code, stderr]).toEqual([0, expect.stringContaining('"Rounded Mplus 1c" is left out')]);
  const first = read("in.fonts.ass");
  await run("in.fonts.ass", "--overwrite-input");
  expect([list("out"), read("out/a.ttf")]).toEqual([["a-2.ttf", "a-3.ttf", "a.ttf"], "mine"]);
  expect([read("in.ass") === text, read("in.fonts.ass") === first]).toEqual([true, true]);
  const { attachments } = parseAss(readFileSync(path("in.fonts.ass")));
  expect(attachments.map(({ name }) => name)).toEqual(["a.ttf", "a-2.ttf"]);
  expect(hebrew.equals(attachments[0].data)).toBe(true);
});

it("takes an embedded font out under a name that stays in the folder", async () => {
  const document = parseAss(script(["{\\fnOne}a"]));
  document.addAttachment({ kind: "font", name: "../up:1", data: madeFont({ family: "One" }) });
  const { kirafx, list } = project({ "in.ass": document.toBytes() });
  await kirafx("fonts", "in.ass", "--copy", "out");
  expect([list(), list("out")]).toEqual([["in.ass", "out"], ["_up_1.ttf"]]);
});

it("embeds a variable font's instance as a static font with the name that is asked for", async () => {
  const { path } = project();
  const io = await Ass.parse(script(["{\\fnSourceSans3VF Bold}Hamburg"]), { fonts: FONTS.sourceSansVariable });
  await io.save(path("out.ass"), { embedFonts: true });
  const again = await Ass.load(path("out.ass"), { strictFonts: true });
  expect(again.lines[0].layout.cells[0].face.info).not.toHaveProperty("variation");
  expect(again.lines[0].width).toBeCloseTo(io.lines[0].width, 1);
});
