import { checkAss, parts, Random } from "kirafx";
import { describe, expect, test } from "vitest";
import { petalShape } from "../../../src/builtins/parts/kit/petal.ts";
import { snowflake } from "../../../src/builtins/parts/kit/snowflake.ts";
import { drawRgba } from "../../support/ink.ts";
import { fileOf, fonts } from "../gallery/awkward.ts";
import { change, frame, sum } from "../gallery/run.ts";
import { runKaraoke } from "./run.ts";

const SIDE = 300;
const fileWith = (Text, End = "0:00:05.00") =>
  fileOf([{ Text, Start: "0:00:02.00", End }], { PlayResX: SIDE, PlayResY: SIDE });
/** One syllable in the middle, which is sung from 2.5 to 3.5 s. */
const syllable = (tags = "", text = "田") => fileWith(`{\\an5\\pos(150,150)\\fs80${tags}\\k50}{\\k100}${text}`);
const drawing = (shape, tags = "") => fileWith(`{\\an7\\pos(150,150)\\bord0${tags}\\p1}${shape}`);
const UPRIGHT_AND_TURNED = ["", "\\frz90", "\\frz180"];

/** The pixels that libass covers at least a little. */
function inkOf(text, time) {
  const { data } = drawRgba(text, { time, fonts });
  const pixels = [];
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [r, g, b, alpha] = data.subarray(4 * i, 4 * i + 4);
    if (alpha > 40) pixels.push({ x: i % SIDE, y: Math.floor(i / SIDE), r, g, b, alpha });
  }
  return pixels;
}

const mean = (pixels, key) => sum(pixels.map((pixel) => pixel[key])) / pixels.length;

/** What a part draws above, below and beside the box of the plain text, at some times. */
async function around(part, source, times) {
  const { text } = await runKaraoke({ sing: part }, source);
  const plain = inkOf(source, 4000);
  const xs = plain.map(({ x }) => x);
  const ys = plain.map(({ y }) => y);
  const box = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
  const all = times.flatMap((time) => inkOf(text, time));
  return {
    box,
    above: all.filter(({ y }) => y < box.top),
    below: all.filter(({ y }) => y > box.bottom),
    left: all.filter(({ x }) => x < box.left),
    right: all.filter(({ x }) => x > box.right),
  };
}

describe.each(["petals", "snow", "fire", "smoke"])("%s", (name) => {
  const everywhere = { enter: name, sing: name, leave: name };

  test.each([100, 800])("comes from nothing and goes to nothing, with leads of %d ms", async (lead) => {
    const source = syllable();
    const { text, fx } = await runKaraoke({ ...everywhere, timing: { leadIn: lead, leadOut: lead } }, source);
    const first = Math.min(...fx.map(({ startTime }) => startTime));
    const last = Math.max(...fx.map(({ endTime }) => endTime));
    const whole = sum(frame(source, 4000));
    expect(sum(frame(text, first)) / whole).toBeLessThan(0.02);
    expect(sum(frame(text, last - 1)) / whole).toBeLessThan(0.05);
  });

  test("leaves most of the letters bright while they are sung", async () => {
    const { text } = await runKaraoke({ sing: name }, syllable());
    const letters = inkOf(syllable("\\bord0"), 4000).filter(({ alpha }) => alpha > 250);
    for (const time of [2750, 3000, 3300]) {
      const { data } = drawRgba(text, { time, fonts });
      const bright = letters.filter(({ x, y }) => data[4 * (y * SIDE + x) + 1] > 150);
      expect(bright.length / letters.length).toBeGreaterThan(0.85);
    }
  });

  test("keeps to the syllable that is being sung when a piece has several", async () => {
    const source = fileWith("{\\an5\\pos(150,150)\\fs80\\k50}{\\k100}田{\\k100}田{\\k50}田");
    const { text } = await runKaraoke(
      { by: "line", sing: parts[name].with(name === "fire" ? {} : { wind: 0 }) },
      source,
    );
    const high = (time) => inkOf(text, time).filter(({ y }) => y < 105);
    expect(mean([...high(2900), ...high(3200)], "x")).toBeLessThan(125);
    expect(mean([...high(4800), ...high(4950)], "x")).toBeGreaterThan(150);
  });

  test("writes a bounded number of events for a syllable that is held for an hour", async () => {
    const { fx, result } = await runKaraoke(everywhere, fileWith("{\\k360000}ah", "1:00:02.00"));
    expect(fx.length).toBeLessThan(2000);
    expect(checkAss(result)).toEqual([]);
  });
});

describe("petals", () => {
  test("have a notch between two lobes", () => {
    const tip = inkOf(drawing(petalShape(100)), 3000).filter(({ y }) => y === 55);
    expect(tip.some(({ x }) => x < 145)).toBe(true);
    expect(tip.some(({ x }) => x > 155)).toBe(true);
    expect(tip.some(({ x }) => Math.abs(x - 150) < 4)).toBe(false);
  });

  test("blow back along the text, and the other way in a wind below 0", async () => {
    const times = [3300, 3600, 3900];
    const usual = await around("petals", syllable(), times);
    const reversed = await around(parts.petals.with({ wind: -100 }), syllable(), times);
    const hebrew = await around("petals", syllable("\\rHebrew\\fs80", "של"), times);
    expect(usual.left.length).toBeGreaterThan(4 * usual.right.length);
    expect(reversed.right.length).toBeGreaterThan(4 * reversed.left.length);
    expect(hebrew.right.length).toBeGreaterThan(4 * hebrew.left.length);
    expect(mean(usual.left, "r")).toBeGreaterThan(mean(usual.left, "g") + 25);
  });

  test("open as a flower of five on top of the syllable", async () => {
    const { text } = await runKaraoke({ sing: [parts.petals.with({ amount: 0, size: 80 })] }, syllable("\\alpha&HFF&"));
    const flower = inkOf(text, 2800);
    const x = mean(flower, "x");
    const y = mean(flower, "y");
    // How strongly the ink repeats some number of times round its centre.
    const harmonic = (count) => {
      const angles = flower.map((pixel) => count * Math.atan2(pixel.y - y, pixel.x - x));
      return Math.hypot(sum(angles.map(Math.cos)), sum(angles.map(Math.sin)));
    };
    expect(y).toBeLessThan(130);
    expect(harmonic(5)).toBeGreaterThan(3 * Math.max(...[3, 4, 6, 7].map(harmonic)));
  });
});

describe("snow", () => {
  test("has flakes that look the same after a sixth of a turn, and not after a twelfth", () => {
    const flake = snowflake(100, new Random(1));
    const turned = (degrees) => frame(drawing(flake, `\\frz${degrees}`), 3000);
    expect(change(turned(0), turned(60), turned(0))).toBeLessThan(0.05);
    expect(change(turned(0), turned(30), turned(0))).toBeGreaterThan(0.5);
  });

  test.each(UPRIGHT_AND_TURNED)("lays a crust on top and hangs icicles below, with the tags '%s'", async (tags) => {
    const { above, below, box } = await around(parts.snow.with({ amount: 0 }), syllable(tags), [2900]);
    const nextTo = (pixels, y) => pixels.filter((pixel) => pixel.y === y).length / (box.right - box.left);
    expect(nextTo(above, box.top - 2)).toBeGreaterThan(0.85);
    expect(nextTo(below, box.bottom + 9)).toBeGreaterThan(0.05);
    expect(nextTo(below, box.bottom + 9)).toBeLessThan(0.6);
  });
});

describe("fire", () => {
  test.each(UPRIGHT_AND_TURNED)("rises up the screen and reddens as it does, with the tags '%s'", async (tags) => {
    const { above, below, box } = await around("fire", syllable(tags), [2900, 3100, 3300]);
    const low = above.filter(({ y }) => y > box.top - 25);
    const high = above.filter(({ y }) => y < box.top - 45);
    expect(above.length).toBeGreaterThan(3 * below.length);
    expect(mean(high, "r")).toBeGreaterThan(200);
    expect(mean(low, "g")).toBeGreaterThan(mean(high, "g") + 10);
  });

  test("has the colour that it is given", async () => {
    const { above } = await around(parts.fire.with({ color: "#2080ff" }), syllable(), [3100]);
    expect(mean(above, "b")).toBeGreaterThan(2 * mean(above, "r"));
  });

  test.each(["enter", "leave"])("shows only the feet of the letters midway through %s", async (phase) => {
    let middle = 0;
    const note = (cue) => {
      middle = cue.between(0, 0.425).endTime;
    };
    const { text } = await runKaraoke({ [phase]: ["fire", note] }, syllable());
    const withoutFlames = text.replace(/^Dialogue.*\\p\d.*$/gm, "");
    const rows = (file, time) => inkOf(file, time).map(({ y }) => y);
    const whole = rows(syllable(), 4000);
    const shown = rows(withoutFlames, middle);
    expect(Math.max(...shown)).toBeCloseTo(Math.max(...whole), -0.5);
    expect(Math.min(...shown)).toBeCloseTo((Math.min(...whole) + Math.max(...whole)) / 2, -1);
  });
});

describe("smoke", () => {
  test.each(UPRIGHT_AND_TURNED)("rises up the screen, grey and see-through, with the tags '%s'", async (tags) => {
    const { above, below } = await around("smoke", syllable(tags), [3100, 3500]);
    expect(above.length).toBeGreaterThan(500 + 5 * below.length);
    expect(Math.abs(mean(above, "r") - mean(above, "b"))).toBeLessThan(40);
    expect(mean(above, "alpha")).toBeLessThan(180);
  });

  test("keeps the letters' place with smoke once the text has gone", async () => {
    let late = 0;
    const note = (cue) => {
      late = cue.between(0, 0.55).endTime;
    };
    const { text } = await runKaraoke({ leave: [parts.smoke.with({ amount: 0 }), note] }, syllable());
    const cloud = inkOf(text, late);
    const letters = inkOf(syllable(), 4000);
    expect(cloud.length).toBeGreaterThan(letters.length / 2);
    expect(cloud.filter(({ alpha }) => alpha > 240)).toEqual([]);
    expect(mean(cloud, "y")).toBeLessThan(mean(letters, "y") - 8);
  });
});
