import { spawnSync } from "node:child_process";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { folderOf, openFonts } from "../font/made-fonts.ts";
import { script } from "../support/script.ts";

beforeEach(() => vi.stubEnv("KIRAFX_SYSTEM_FONTS", "1"));
afterEach(() => vi.unstubAllEnvs());

/** The PostScript name of the last face that ffmpeg's libass says it chose for one character. */
function libassChoice(family, weight, italic, character) {
  const text = script([`{\\b${weight}\\i${Number(italic)}}${character}`], { styles: [{ Fontname: family }] });
  const cwd = folderOf({ "in.ass": text });
  const args = [
    "-v",
    "info",
    "-f",
    "lavfi",
    "-i",
    "color=s=64x36",
    "-vf",
    "ass=in.ass",
    "-frames:v",
    "1",
    "-f",
    "null",
    "-",
  ];
  const { stderr } = spawnSync("ffmpeg", args, { cwd, encoding: "utf8" });
  return [...stderr.matchAll(/fontselect: \(.*\) -> .*, \d+, (\S+)/g)].at(-1)[1];
}

it.each([
  ["Arial", 400, false, "A"],
  ["Times New Roman", 700, true, "A"],
  ["Helvetica", 400, false, "A"],
  ["monospace", 400, false, "A"],
  ["No such: font-name", 700, false, "A"],
  ["DejaVu Sans", 400, true, "A"],
  ["DejaVu Sans Condensed", 700, false, "A"],
  ["Noto Sans CJK KR", 700, false, "한"],
  ["NotoSerifCJKsc-Bold", 400, false, "字"],
  ["Liberation Serif", 400, false, "あ"],
  ["Liberation Serif", 700, false, "ก"],
  ["Migu 1P", 400, false, "ب"],
  ["Migu 1P", 400, true, "क"],
])("chooses libass's face for %s, weight %i, italic %s, %s", async (family, weight, italic, character) => {
  const face = (await openFonts()).font(family, weight, italic).faceFor(character.codePointAt(0));
  expect(face.info.postScriptName).toBe(libassChoice(family, weight, italic, character));
});

it("keeps fontconfig's answers, and warns of an alias unless the name is generic", async () => {
  (await openFonts()).font("Arial");
  (await openFonts()).font("serif");
  vi.stubEnv("PATH", "");
  const { font, warnings } = await openFonts();
  expect([font("Arial"), font("serif")].map(({ answers }) => answers[0].role)).toEqual(["alias", "alias"]);
  expect(warnings).toMatchObject([{ code: "missing-font", message: expect.stringContaining('"Liberation Sans"') }]);
});
