import { readFileSync } from "node:fs";
import { Ass, textExtents } from "kirafx";
import { expect, it } from "vitest";
import { WAYS } from "../../scripts/fidelity/redraw.mjs";
import { score } from "../../scripts/fidelity/score.mjs";
import { repoPath } from "../support/files.ts";
import { script } from "../support/script.ts";

it.each([
  ["fidelity.ass", 120, Object.keys(WAYS)],
  ["other-fonts.ass", 120, ["syllables", "shapes"]],
])("Debian's libass draws the cases of %s alike in every way", async (name, count, ways) => {
  const scores = await score(readFileSync(repoPath("test", "cases", name), "utf8"), ways);
  for (const way of ways) {
    const failures = scores[way].filter(({ matches }) => !matches).map(({ event }) => event.text);
    expect([scores[way].length, failures], way).toEqual([count, []]);
  }
});

it("keeps the form that a CJK font gives punctuation among kana, Hangul or Latin", async () => {
  const texts = ["かけ！", "한국、", "it’s…"].map((Text, i) => ({
    Start: `0:00:0${i}.00`,
    End: `0:00:0${i + 1}.00`,
    Text,
  }));
  const { chars } = await score(script(texts, { styles: [{ Fontname: "Noto Serif CJK SC", Fontsize: 110 }] }), [
    "chars",
  ]);
  expect(chars.map(({ matches }) => matches)).toEqual([true, true, true]);
});

it.each([
  [{}, 437.75],
  [{ Bold: -1 }, 461.61],
  [{ Spacing: 5 }, 577.55],
  [{ ScaleX: 140 }, 612.85],
])("measures Migu 1P with %j as Aegisub does on Windows", async (fields, width) => {
  const text = "Hello world! This is a test.";
  const styles = [{ Fontname: "Migu 1P", Fontsize: 48, ...fields }];
  const [line] = (await Ass.parse(script([text], { styles }), { metrics: "aegisub", strictFonts: true })).lines;
  expect(Math.abs(line.width - width)).toBeLessThanOrEqual(0.75);
  expect(textExtents(text, line.styleref).width).toBeCloseTo(line.width);
});
