import { draw, nonEmpty } from "kirafx";
import { describe, expect, test } from "vitest";
import { fileOf, LYRICS } from "../../builtins/gallery/awkward.ts";
import { script } from "../../support/script.ts";
import { differences, drawn, lineOf, SIZE } from "./drawn.ts";

const WORDS = "{\\k40}pa{\\k40}per {\\k60}kite";
const styled = (style, text = WORDS, info = {}) =>
  script([{ Text: `{\\an5\\pos(160,100)}${text}`, Start: "0:00:01.00", End: "0:00:03.00" }], {
    styles: [{ Fontsize: 48, ...style }],
    info: { ...SIZE, ...info },
  });

/** Lines whose own tags must carry into what is drawn. */
const LINES = {
  "\\k": lineOf(WORDS),
  "\\kf": lineOf(WORDS.replaceAll("\\k", "\\kf")),
  "\\ko": lineOf(`{\\bord4}${WORDS.replaceAll("\\k", "\\ko")}`),
  "a colour in \\t": lineOf(`{\\t(500,1500,\\1c&H2080FF&\\3c&H008000&)}${WORDS}`),
  "a \\t in mid-line": lineOf("{\\k0}pa{\\t(\\1c&H2080FF&)}per"),
  "a border and a blur in \\t": lineOf(`{\\bord0\\t(200,900,\\bord3\\blur2)}${WORDS}`),
  "a growing \\t": lineOf(`{\\t(\\fscx130\\fscy70)}${WORDS}`),
  "a turning \\t": lineOf(`{\\org(100,100)\\t(2,\\frz25)}${WORDS}`),
  "\\fad": lineOf(`{\\fad(700,900)}${WORDS}`),
  "\\move": lineOf(`{\\an5\\move(120,60,200,140,300,1500)}${WORDS}`),
  "a moving clip": lineOf(`{\\clip(0,0,100,200)\\t(\\clip(0,0,260,105))}${WORDS}`),
  "an inverse clip": lineOf(`{\\iclip(120,0,170,200)}${WORDS.replaceAll("\\k", "\\kf")}`),
  "a drawn clip": lineOf(`{\\clip(m 0 0 l 320 20 100 200)}${WORDS.replaceAll("\\k", "\\kf")}`),
  perspective: lineOf(`{\\fry35\\frx-20\\fax0.2}${WORDS}`),
  "perspective in \\t": lineOf(`{\\t(\\fry50)}${WORDS}`),
  "a shadow on a turned line": lineOf(`{\\frz30\\shad5\\4c&H00A000&}${WORDS}`),
  "a shadow with no border": lineOf(`{\\bord0\\xshad-4\\yshad3\\4c&H00A000&\\4a&H40&}${WORDS}`),
  "\\be": lineOf(`{\\be3}${WORDS}`),
  "a translucent border": lineOf(`{\\bord9\\3a&H80&}${WORDS}`),
  "an underline": lineOf("{\\u1\\k40}pa{\\k40}per"),
  "a drawing": lineOf("{\\k40}a{\\k40\\p1}m 0 0 l 40 0 20 40{\\p0\\k40}b"),
  "a banner": lineOf(`{\\pos(0,0)}${WORDS}`.slice(11), { Effect: "Banner;8" }).replace("{\\an5\\pos(160,100)}", ""),
  "an opaque box": styled({ BorderStyle: 3, Outline: 5, OutlineColour: "&H60802000", Shadow: 0 }),
  "unscaled borders": styled({ Outline: 6 }, WORDS, { ScaledBorderAndShadow: "no", LayoutResX: 640, LayoutResY: 400 }),
};

/** These move along curves, which are followed within the tolerance. */
const CURVED = ["a turning \\t", "perspective in \\t"];

const TIMES = [1100, 1300, 1550, 1900, 2300, 2800];
const UNITS = {
  syllables: (line) => nonEmpty(line.syls),
  words: (line) => nonEmpty(line.words),
  "the line": (line) => [line],
};

describe.each(Object.keys(UNITS))("%s, drawn with no pose, look as libass draws the source", (unit) => {
  const redraw = (io) => {
    for (const line of io.sources) for (const piece of UNITS[unit](line)) draw(io, piece);
  };

  test.each(Object.keys(LINES))("with %s", async (name) => {
    const { text } = await drawn(LINES[name], redraw);
    expect(Math.max(...differences(text, LINES[name], TIMES))).toBeLessThan(CURVED.includes(name) ? 0.15 : 0.07);
  });

  test("on awkward lines", async () => {
    const source = fileOf(Object.values(LYRICS));
    const { text } = await drawn(source, redraw);
    expect(Math.max(...differences(text, source, [2700, 4900]))).toBeLessThan(0.05);
  });
});

test("a pose goes on top of the line's own motion and angle", async () => {
  const { text } = await drawn(lineOf("{\\an5\\move(100,100,200,100)\\frz20}ki"), (io, line) =>
    draw(io, line.syls[0], { pose: { y: [0, 40], rotate: 15 } }),
  );
  const wanted = lineOf("{\\an5\\move(100,100,200,140)\\frz35}ki");
  expect(Math.max(...differences(text, wanted, TIMES))).toBeLessThan(0.05);
});
