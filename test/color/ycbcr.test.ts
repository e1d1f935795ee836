import { Ass, convertColorMatrix, parseAss } from "kirafx";
import { expect, test } from "vitest";
import { guessStandard, headerMatrix, shiftColor } from "../../src/color/ycbcr.ts";
import { script } from "../support/script.ts";

const OLD_TO_HD = { from: "TV.601", to: "TV.709" };

test("a colour is shifted as mpv shows it", () => {
  expect(shiftColor(0xc8283c, OLD_TO_HD)).toBe((213 << 16) | (56 << 8) | 58);
  expect([0, 0xffffff].map((grey) => shiftColor(grey, OLD_TO_HD))).toEqual([0, 0xffffff]);
  expect(shiftColor(0xffffff, { from: "TV.709", to: "PC.709" })).toBe(0xebebeb);
});

test("headers are read as libass reads them, and an untagged video is guessed as mpv guesses it", () => {
  expect([undefined, "tv.709", "none", "Rec.709"].map(headerMatrix)).toEqual(["TV.601", "TV.709", "None", "None"]);
  const sizes = [
    [720, 576],
    [1024, 578],
    [1280, 536],
  ];
  expect(sizes.map(([width, height]) => guessStandard({ width, height }))).toEqual(["601", "709", "709"]);
});

const RED = "&H3C28C8&";
const FILE = script([`{\\3c${RED}\\t(\\4c${RED})\\1a&H80&}a`, `{\\1c${RED}}b`, "{\\c&HFFFFFF&\\c}c"], {
  styles: [{ PrimaryColour: "&H403C28C8" }],
});

async function converted(options, pick = (io) => io.lines) {
  const io = await Ass.parse(FILE, { onWarning() {} });
  convertColorMatrix(io, pick(io), options);
  const document = parseAss(io.toString());
  const { color1, alpha1 } = document.styles[0];
  return {
    header: document.header("YCbCr Matrix"),
    style: [color1.r, color1.g, color1.b, alpha1],
    texts: document.events.map(({ text }) => text),
  };
}

test("convertColorMatrix rewrites styles and tags, also inside \\t, and leaves greys and alphas as they are", async () => {
  // BT.601 makes Y 90.1, Cb -17.0 and Cr 78.4 of 200,40,60, which BT.709 reads as 214,57,59.
  expect(await converted({ to: "TV.709" })).toEqual({
    header: "TV.709",
    style: [214, 57, 59, 64],
    texts: ["{\\3c&H3B39D6&\\t(\\4c&H3B39D6&)\\1a&H80&}a", "{\\1c&H3B39D6&}b", "{\\c&HFFFFFF&\\c}c"],
  });
});

test("it can change the header alone, or some lines alone", async () => {
  expect(await converted({ to: "None", keep: "values" })).toMatchObject({ header: "None", style: [200, 40, 60, 64] });
  const some = await converted(OLD_TO_HD, (io) => [io.lines[1]]);
  expect(some).toMatchObject({ header: undefined, style: [200, 40, 60, 64] });
  expect(some.texts.map((text) => text.includes(RED))).toEqual([true, false, false]);
  await expect(converted({})).rejects.toThrow(/no video to take the matrix from/);
});
