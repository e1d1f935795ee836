import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ass, ass, Convert, nonEmpty } from "kirafx";
import { describe, expect, test } from "vitest";
import { FONTS, scratchDir } from "../support/files.ts";
import { compareInk } from "../support/ink.ts";
import { script } from "../support/script.ts";

/** DejaVu Sans as a font from before OpenType: its layout tables get names that nothing reads. */
function oldFont() {
  const bytes = readFileSync(FONTS.dejavuSans);
  for (let at = 12; at < 12 + 16 * bytes.readUInt16BE(4); at += 16) {
    if (/GDEF|GPOS|GSUB/.test(bytes.toString("latin1", at, at + 4))) bytes[at + 3] |= 0x20;
  }
  const path = join(scratchDir(), "old.ttf");
  writeFileSync(path, bytes);
  return path;
}

const fonts = [oldFont()];
const REDRAWN = {
  chars: (line) => nonEmpty(line.chars).map((c) => ass`{\an5\pos(${c.center},${c.middle})}${c.styledText}`),
  words: (line) => line.words.map((word) => ass`{\an5\pos(${word.center},${word.middle})}${word.styledText}`),
  shape: (line) => [ass`{\an7\pos(${line.left},${line.top})\p1}${Convert.textToShape(line)}`],
};

describe.each([
  ["pairs of the kern table", "AVATAR To Yo WAVE", "yes"],
  ["the same without kerning", "AVATAR To Yo WAVE", "no"],
  ["stacked and attached marks", "Tq\u0327\u0323\u0331 V\u031b\u0301A X\u0308\u0304 w\u0336", "yes"],
  ["pointed Hebrew", "שָׁלוֹם לָלֶכֶת בְּ", "no"],
  ["joined Arabic", "السلام عليكم لا شيء آخر", "no"],
  ["Persian, and Arabic with vowels", "پنجره گل یک مَرْحَبًا", "no"],
])("in a font with no layout tables, %s", (_, text, Kerning) => {
  test.each(Object.keys(REDRAWN))("match libass as %s", async (kind) => {
    const source = script([text], { styles: [{ Fontname: "DejaVu Sans", Fontsize: 90 }], info: { Kerning } });
    const io = await Ass.parse(source, { fonts });
    for (const text of REDRAWN[kind](io.lines[0])) io.writeLine(io.lines[0], { text });
    const { overlap, edge, inkA } = compareInk(source, io.toString(), { fonts });
    expect(inkA).toBeGreaterThan(1000);
    expect(overlap).toBeGreaterThan(0.95);
    expect(edge).toBeLessThanOrEqual(1);
  });
});
