import { Color, checkAss, looks } from "kirafx";
import { describe, expect, test } from "vitest";
import { fileOf, fonts } from "../builtins/gallery/awkward.ts";
import { change, frame, sum } from "../builtins/gallery/run.ts";
import { runKaraoke } from "../builtins/parts/run.ts";
import { FONTS } from "../support/files.ts";
import { drawRgba } from "../support/ink.ts";

const NAMES = Object.keys(looks).filter((name) => name !== "style");
const UNSUNG = 2300;
const SUNG = 8500;
const BACKGROUNDS = { dark: [24, 32, 64], bright: [232, 238, 240] };

/** A line that waits until 2.5 s and is sung until 3 s. */
function lineOf(text, tags = "\\fs72", PlayResX = 170, PlayResY = 100) {
  const Text = `{\\an5\\pos(${PlayResX / 2},${PlayResY / 2})${tags}\\k50}{\\k50}${text}`;
  return fileOf([{ Text, Start: "0:00:02.00", End: "0:00:09.00" }], { PlayResX, PlayResY });
}

/** The pixels of a frame, each as red, green, blue and alpha from 0 to 255. */
function pixelsOf(text, time, ownFonts = fonts) {
  const { data } = drawRgba(text, { time, fonts: ownFonts });
  return Array.from({ length: data.length / 4 }, (_, i) => [...data.subarray(4 * i, 4 * i + 4)]);
}

/** Relative luminance and contrast ratio, as WCAG 2 defines them. */
function luminance(rgb) {
  const [r, g, b] = rgb.map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(pixel, background) {
  const shown = background.map((under, k) => under + ((pixel[k] - under) * pixel[3]) / 255);
  const ratio = (luminance(shown) + 0.05) / (luminance(background) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

test("there are at least ten, gold, chrome and neon among them", () => {
  expect(NAMES.length).toBeGreaterThanOrEqual(10);
  expect(NAMES).toEqual(expect.arrayContaining(["gold", "chrome", "neon"]));
});

describe.each(NAMES)("the look %s", (look) => {
  test("changes the colour of the letters plainly when they are sung", async () => {
    const { text } = await runKaraoke({ look }, lineOf("ka星"));
    const letters = pixelsOf(lineOf("ka星", "\\fs72\\bord0"), SUNG);
    const before = pixelsOf(text, UNSUNG);
    const after = pixelsOf(text, SUNG);
    const premultiplied = (pixel, k) => (pixel[k] * pixel[3]) / 255;
    const distances = letters.flatMap(([, , , alpha], i) =>
      alpha > 250 ? Math.hypot(...[0, 1, 2].map((k) => premultiplied(before[i], k) - premultiplied(after[i], k))) : [],
    );
    expect(sum(distances) / distances.length).toBeGreaterThan(50);
  });

  test.each([
    ["thin", "", fonts],
    ["bold", "\\b1", [...fonts, FONTS.roundedBold]],
  ])("stands out by 3 to 1 on dark and bright video in both states, in a %s font", async (_, weight, ownFonts) => {
    const { text } = await runKaraoke({ look }, lineOf("ka星", `\\fs72${weight}`), { load: { fonts: ownFonts } });
    const bare = pixelsOf(lineOf("ka星", `\\fs72\\bord0${weight}`), SUNG, ownFonts);
    const area = bare.filter(([, , , alpha]) => alpha > 127).length;
    for (const time of [UNSUNG, SUNG]) {
      const inked = pixelsOf(text, time, ownFonts).filter(([, , , alpha]) => alpha > 0);
      for (const [name, background] of Object.entries(BACKGROUNDS)) {
        const clear = inked.filter((pixel) => contrast(pixel, background) >= 3);
        expect(clear.length / area, `on ${name} at ${time}`).toBeGreaterThan(0.4);
      }
    }
  });

  test("grows with the font, and so covers four times as much at twice the size", async () => {
    const coverAt = async (size) => {
      const { text } = await runKaraoke({ look }, lineOf("o", `\\fs${size}`, 260, 260));
      return sum(pixelsOf(text, SUNG).map(([, , , alpha]) => alpha));
    };
    expect((await coverAt(160)) / (await coverAt(80)) / 4).toBeCloseTo(1, 0.8);
  });

  test("flips in, is swept and fades out with no jump, and check finds nothing", async () => {
    const definition = { look, enter: { from: { rotateX: 90, opacity: 0 } }, sing: "sweep" };
    const { text, result, fx } = await runKaraoke(definition, lineOf("ka"));
    const whole = frame(text, SUNG, 4);
    const cuts = [...new Set(fx.flatMap(({ startTime, endTime }) => [startTime, endTime]))];
    const jumps = cuts.map((time) => [time, change(frame(text, time - 1, 4), frame(text, time, 4), whole)]);
    expect(jumps.filter(([, jump]) => jump >= 0.1)).toEqual([]);
    expect(checkAss(result)).toEqual([]);
  });
});

test.each(NAMES.filter((name) => looks[name].shine))(
  "the shine of %s takes several frames to light a place, even on a long line",
  async (look) => {
    const { text } = await runKaraoke({ look }, lineOf("■".repeat(24), "\\fs60", 1280, 80));
    // The brightness of a spot in the square that stands just right of the middle, at 24 frames a second.
    const spot = 4 * (1280 * 45 + 660);
    const brightnessAt = (_, i) => sum(drawRgba(text, { time: 4000 + i * 42, fonts }).data.subarray(spot, spot + 3));
    const values = Array.from({ length: 24 }, brightnessAt);
    const range = Math.max(...values) - Math.min(...values);
    const steps = values.slice(1).map((value, i) => Math.abs(value - values[i]));
    expect(range).toBeGreaterThan(15);
    expect(Math.max(...steps)).toBeLessThan(range * 0.6);
  },
);

test.each([
  ["row", lineOf("■■■■■■■■", "\\fs40", 300, 60)],
  ["column", lineOf("■\\N■\\N■\\N■\\N■\\N■\\N■\\N■", "\\fs40", 60, 340)],
])("rainbow runs through all six hues once along a %s", async (_, source) => {
  const { text } = await runKaraoke({ look: "rainbow" }, source);
  const bright = pixelsOf(text, SUNG).filter(([r, g, b, alpha]) => alpha === 255 && Math.max(r, g, b) > 200);
  const sixths = bright.map(([r, g, b]) => Math.round(Color.rgb(r, g, b).to("hsv")[0] / 60) % 6);
  expect(new Set(sixths).size).toBe(6);
});

test("galaxy has clouds and stars with no file, and the same ones each time", async () => {
  const run = async (fill) => (await runKaraoke({ look: { fill, borders: [] } }, lineOf("■■■"))).text;
  const text = await run(looks.galaxy.fill);
  const solid = pixelsOf(text, SUNG).filter(([, , , alpha]) => alpha === 255);
  expect(solid.some(([, g]) => g > 190)).toBe(true);
  expect(solid.some(([r, , b]) => r < 100 && b > 140)).toBe(true);
  expect(solid.some(([r, g]) => r > 200 && g < 160)).toBe(true);
  expect(await run({ ...looks.galaxy.fill })).toBe(text);
});
