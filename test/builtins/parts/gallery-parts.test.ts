import { parts } from "kirafx";
import { describe, expect, test } from "vitest";
import { drawRgba } from "../../support/ink.ts";
import { fileOf, fonts } from "../gallery/awkward.ts";
import { sum } from "../gallery/run.ts";
import { runKaraoke } from "./run.ts";

const SIZE = 72;
/** A line in the middle of 320 by 240, from 2 to 4.5 s. Its first syllable is sung from 2.5 s. */
const lineOf = (text, more = {}) =>
  fileOf([{ Text: `{\\an5\\pos(160,120)\\fs${SIZE}\\k50}${text}`, Start: "0:00:02.00", End: "0:00:04.50", ...more }], {
    PlayResX: 320,
    PlayResY: 240,
  });
const KA = lineOf("{\\k100}ka");

/** The accent is pure red, which nothing else in these lines is near. */
const draw = async (definition, source = KA, load = {}) =>
  (await runKaraoke(definition, source, { params: { accent: "red" }, load })).text;

const isInk = () => true;
const isRed = ({ r, g, b }) => r > 200 && g < 90 && b < 90;
const isWhite = ({ r, g, b }) => r > 235 && g > 235 && b > 235;
const isUnsung = ({ r, b }) => r < 150 && b > 220;

/** The pixels of some kind in a frame from libass, among those that are at least `alpha` solid. */
function patch(text, time, isCounted = isInk, alpha = 128) {
  const { data, width } = drawRgba(text, { time, fonts });
  const xs = [];
  const ys = [];
  for (let i = 0; i < data.length / 4; i++) {
    const [r, g, b, a] = data.subarray(4 * i, 4 * i + 4);
    if (a < alpha || !isCounted({ r, g, b })) continue;
    xs.push(i % width);
    ys.push(Math.floor(i / width));
  }
  const box = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  return { ...box, count: xs.length, x: sum(xs) / xs.length, y: sum(ys) / ys.length };
}

const expectNear = (value, wanted, within) => expect(Math.abs(value - wanted), `${value}`).toBeLessThanOrEqual(within);

describe("bounce", () => {
  const hop = parts.bounce.with({ height: 50, squash: 0 });
  const PEAK = 2660;

  test("a hop is as high as asked, and to the right in a column", async () => {
    const row = await draw({ sing: hop });
    expectNear(patch(row, 4000).top - patch(row, PEAK).top, SIZE / 2, 2);
    const column = await draw({ sing: hop }, lineOf("{\\k100}国{\\k50\\alpha&HFF&}国"), { verticalKanji: true });
    expectNear(patch(column, PEAK).x - patch(column, 4000).x, SIZE / 2, 2);
  });

  test.each([0, 90])("the ball lands on each syllable as it is sung, on a line turned by %i°", async (angle) => {
    const source = lineOf(`{\\frz${angle}\\k50}o{\\k0}{\\k50}o{\\k50}o`);
    const text = await draw({ sing: parts.bounce.with({ ball: true, height: 0, squash: 0 }) }, source);
    const [first, second, third] = [2500, 3000, 3500].map((time) => patch(text, time, isRed));
    const along = ({ x, y }) => (angle === 0 ? x - 160 : 120 - y);
    const above = ({ x, y }) => (angle === 0 ? 120 - y : 160 - x);
    expectNear(along(second), 0, 1.5);
    expectNear(along(first), -along(third), 2);
    expect(along(third)).toBeGreaterThan(20);
    expect(above(second)).toBeGreaterThan(SIZE / 3);
    expect(above(patch(text, 3250, isRed))).toBeGreaterThan(above(second) + SIZE / 4);
  });
});

describe("glow", () => {
  test("the flare moves with the text under another part", async () => {
    const still = await draw({ sing: "glow" });
    const moved = await draw({ sing: ["glow", { y: [0, -40, -40, -40, 0] }] });
    expectNear(patch(still, 2800, isRed).y - patch(moved, 2800, isRed).y, 40, 2);
  });

  test("the afterglow stays while the text does", async () => {
    const light = async (afterglow, time) =>
      patch(await draw({ sing: parts.glow.with({ afterglow }) }), time, isRed, 20).count;
    expect(await light(100, 4400)).toBeGreaterThan(500);
    expect([await light(100, 2400), await light(0, 4400), await light(100, 4800)]).toEqual([0, 0, 0]);
  });
});

test("a spark is one event, and a held syllable throws more, up to a limit", async () => {
  const sparks = async (centiseconds) => {
    const source = lineOf(`{\\k${centiseconds}}ka`, { End: "0:01:00.00" });
    const { fx } = await runKaraoke({ sing: parts.sparkles.with({ count: 9 }) }, source);
    return fx.filter(({ rawText }) => /\\p\d/.test(rawText)).length;
  };
  // The burst, and as many again for each 900 ms of the first four seconds.
  expect([await sparks(90), await sparks(180), await sparks(5000)]).toEqual([18, 27, 49]);
});

describe("dissolve", () => {
  test.each([
    [0, "ka", "Default", [1, 0]],
    [90, "ka", "Default", [0, -1]],
    [0, "של", "Hebrew", [-1, 0]],
  ])("a wind of %i° blows %s the way it says", async (wind, letters, Style, way) => {
    const text = await draw({ leave: parts.dissolve.with({ wind }) }, lineOf(`{\\k100}${letters}`, { Style }));
    const home = patch(text, 4400);
    const dust = patch(text, 4900, isInk, 30);
    const moved = [dust.x - home.x, dust.y - home.y];
    expect(moved.map((by) => (Math.abs(by) < 12 ? 0 : Math.sign(by)))).toEqual(way);
  });

  test("strokes far thinner than a pixel of dust still leave some", async () => {
    const source = lineOf("{\\bord0\\fscx15\\k100}llll");
    const text = await draw({ leave: parts.dissolve.with({ grain: 12, distance: 0 }) }, source);
    expect(patch(text, 4750, isInk, 30).count).toBeGreaterThan(200);
  });
});

describe("handwriting", () => {
  test("writes letter after letter, the way they are read", async () => {
    const lean = async (source) => {
      const text = await draw({ enter: "handwriting" }, source);
      return Math.sign(patch(text, 720).x - patch(text, 2400).x);
    };
    expect(await lean(lineOf("{\\k100}ooo"))).toBe(-1);
    expect(await lean(lineOf("{\\k100}םםם", { Style: "Hebrew" }))).toBe(1);
  });

  test("the pen is as wide as the stems, times `pen`", async () => {
    const source = lineOf("{\\bord0\\fs200\\k100}l");
    const widthOf = ({ left, right }) => right - left + 1;
    for (const pen of [50, 200]) {
      const text = await draw({ enter: parts.handwriting.with({ pen }) }, source);
      expectNear(widthOf(patch(text, 880)) / widthOf(patch(source, 4000)), pen / 100, pen / 500);
    }
  });

  test("it inks in the look's sung fill, and leaves the border whole", async () => {
    const look = { unsung: { fill: "blue" }, sung: { fill: ["red", "lime"] }, borders: [{ width: 2, color: "white" }] };
    const text = await draw({ look, sing: parts.handwriting.with({ nib: false }) });
    const top = patch(text, 3150, ({ r, b }) => r > 200 && b < 60);
    const bottom = patch(text, 3150, ({ g, b }) => g > 200 && b < 60);
    expect(bottom.y - top.y).toBeGreaterThan(15);
    expect(patch(text, 3150, isWhite).count / patch(text, 2400, isWhite).count).toBeGreaterThan(0.95);
  });
});

test.each([[[]], [["sweep"]]])("wave's sung fill rises from below, beside %j", async (others) => {
  const text = await draw({ sing: [parts.wave.with({ bubbles: 0 }), ...others] }, lineOf("{\\k100}国国"));
  const wet = patch(text, 2950, isWhite);
  expect(patch(text, 2950, isRed, 250).y).toBeLessThan(wet.y - 10);
  expectNear(wet.x, 160, 5);
  expect(patch(text, 3200, isWhite).count).toBeGreaterThan(wet.count * 1.3);
});

describe("ruby", () => {
  test.each([
    ["mm", "Default", 1],
    ["םםם", "Hebrew", -1],
  ])("the line under %s grows from where reading starts", async (letters, Style, way) => {
    const source = lineOf(`{\\1a&HFF&\\2a&HFF&\\k100}${letters}`, { Style });
    const text = await draw({ sing: "ruby" }, source);
    const half = patch(text, 3000, isRed);
    const whole = patch(text, 3500, isRed);
    expectNear(half.right - half.left, (whole.right - whole.left) / 2, 3);
    expect(Math.sign(whole.x - half.x)).toBe(way);
    expect(whole.top).toBeGreaterThan(120 + SIZE / 4);
  });

  test("a sung reading swells by `swell`, and its base waits for the next kana", async () => {
    const source = lineOf("{\\k100}国|ほ{\\k100}#|し", { End: "0:00:06.00" });
    const run = (swell) => draw({ sing: parts.ruby.with({ swell }) }, source, { furigana: true });
    const large = await run(200);
    expect(patch(large, 2590, isWhite).count / patch(await run(100), 2590, isWhite).count).toBeGreaterThan(3);
    expect(patch(large, 3490, isUnsung).left).toBeGreaterThanOrEqual(158);
  });
});
