import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Ass } from "kirafx";
import { expect, test } from "vitest";
import { readBeats } from "../../src/edit/karaoke/beats.ts";
import { FONTS, repoPath } from "../support/files.ts";
import { drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";
import { lineOf } from "./support.ts";

const fonts = [FONTS.dejavuSans];
const timesOf = (pieces) => pieces.map(({ text, startTime, endTime }) => `${text} ${startTime}-${endTime}`).join(", ");

test("a \\kt after a syllable's tag takes the place of its times", async () => {
  const text = readFileSync(repoPath("test", "cases", "faults", "kt-after-kf.ass"));
  const [line] = (await Ass.parse(text, { fonts })).lines;
  expect(timesOf(line.syls)).toBe(" 0-1000, pa 0-0, per 0-1000");
  expect(timesOf(readBeats(line.rawText))).toBe(" 0-1000, pa 0-0, per 0-1000");
});

test.each([
  ["{\\k50}{\\kt20}a{\\k10}b", "a 200-200, b 200-300"],
  ["{\\k50}a{\\kt100}b{\\k10}c", "ab 0-500, c 1000-1100"],
  ["{\\k50}a{\\kt100\\b1}b{\\k10}c", "a 0-500, b 1000-1000, c 1000-1100"],
  ["{\\k50}a{\\k50\\kt200}b", "a 0-500, b 0-500"],
  ["{\\kt100}a{\\k50}b", "a 0-0, b 0-500"],
])("%s has the syllables %s", async (text, expected) => {
  expect(timesOf((await lineOf(text)).syls)).toBe(expected);
});

const tag = fc.constantFrom(
  "\\k20",
  "\\k40",
  "\\kf20",
  "\\ko40",
  "\\kt",
  "\\kt20",
  "\\kt100",
  "\\kt-20",
  "\\fsp1",
  "\\fsp2",
);
const piece = fc.array(tag, { maxLength: 3 }).map((tags) => `{${tags.join("")}}█`);
const lines = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));

test("whatever the \\kt tags, libass draws a syllable unsung before its start and sung from its end", async () => {
  const style = { Fontname: "DejaVu Sans", Fontsize: 20, SecondaryColour: "&H000000FF", MarginL: 0, MarginR: 0 };
  const property = fc.asyncProperty(lines, async (text) => {
    const file = script([text], { styles: [style], info: { PlayResX: 100, PlayResY: 50 } });
    const [line] = (await Ass.parse(file, { fonts })).lines;
    if (!line.isKaraoke) return;
    for (let time = 100; time < 2400; time += 200) {
      const { data, width } = drawRgba(file, { fonts, time });
      for (const char of line.chars) {
        const isSung = data[(Math.floor(char.middle) * width + Math.floor(char.center)) * 4 + 1] > 128;
        if (time < char.startTime) expect(isSung, `${char.i} at ${time}`).toBe(false);
        if (time >= char.endTime) expect(isSung, `${char.i} at ${time}`).toBe(true);
      }
    }
  });
  await fc.assert(property, { numRuns: 300 });
});
