import { readFileSync } from "node:fs";
import { Ass, alignSigns, bakeFrames, findTags, signsToShapes, splitSigns } from "kirafx";
import { expect, test } from "vitest";
import { compareMasks } from "../../scripts/fidelity/compare.mjs";
import { drawMasks } from "../../scripts/fidelity/system-libass.mjs";
import { lazy } from "../../src/base/lazy.ts";
import { repoPath } from "../support/files.ts";

const SOURCE = readFileSync(repoPath("test", "cases", "signs.ass"), "utf8");
const TIMES = Array.from({ length: 60 }, (_, second) => second * 1000 + 480);
const draw = (text) => drawMasks(text, 1920, 1080, TIMES);
const expected = lazy(() => draw(SOURCE));

const has = (names) => (line) => findTags(line.rawText, names).length > 0;
const hasText = (line) => line.text !== "";

// For each way: the tool, its options, how many cases it has work in, and what no line may be afterwards.
test.each([
  ["to-shape", signsToShapes, {}, 50, hasText],
  ["to-shape, baked", signsToShapes, { bake: true }, 60, has("frx fry frz fax org")],
  ["split by word", splitSigns, {}, 50, (line) => line.words.length > 1],
  ["split by char", splitSigns, { by: "char" }, 50, (line) => !/^(.?|f+[il]?)$/.test(line.text)],
  ["split by block", splitSigns, { by: "block" }, 20, (line) => /.\{/.test(line.rawText)],
  ["split by row", splitSigns, { by: "row" }, 10, (line) => line.rows.length > 1],
  ["align to 7", alignSigns, {}, 50, (line) => !line.rawText.includes("\\an7")],
  ["align to 6", alignSigns, { an: 6 }, 60, (line) => !line.rawText.includes("\\an6")],
  ["bake-frames", bakeFrames, {}, 10, has("t move fad fade")],
])("%s matches all 60 signs", async (name, tool, options, changed, isLeft) => {
  const io = await Ass.parse(SOURCE, { strictFonts: true });
  expect(tool(io, io.lines, options)).toEqual({ changed, unchanged: 60 - changed, refused: 0 });
  expect(io.lines.filter(isLeft).map((line) => line.rawText.slice(0, 80))).toEqual([]);
  const scores = draw(io.toString()).map((frame, i) => ({ second: i, ...compareMasks(expected()[i], frame) }));
  const worst = Math.min(...scores.map(({ overlap }) => overlap)).toFixed(3);
  console.log(`${name}: ${changed} changed, ${io.lines.length} lines, lowest overlap ${worst}`);
  expect(scores.filter(({ matches }) => !matches)).toEqual([]);
});
