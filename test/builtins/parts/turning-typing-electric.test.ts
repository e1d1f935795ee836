// What is special to flip, typewriter, scramble, glitch, lightning and comet, as libass draws it.
import { checkAss, parts } from "kirafx";
import { describe, expect, test } from "vitest";
import { drawInk, drawRgba } from "../../support/ink.ts";
import { fileOf, fonts } from "../gallery/awkward.ts";
import { runKaraoke } from "./run.ts";

const SCREEN = { PlayResX: 400, PlayResY: 220 };
const lineOf = (text, more = {}) =>
  fileOf([{ Text: `{\\an5\\pos(200,150)}${text}`, Start: "0:00:02.00", End: "0:00:06.00", ...more }], SCREEN);
const textOf = async (definition, source, options) => (await runKaraoke(definition, source, options)).text;
const inkAt = (text, time) => drawInk(text, { time, fonts });
const timesOf = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);

/** The places of a frame's pixels that are mostly covered and whose red, green and blue pass a test. */
function pixelsAt(text, time, passes) {
  const { width, data } = drawRgba(text, { time, fonts });
  const found = [];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] > 128 && passes(data[at], data[at + 1], data[at + 2]))
      found.push({ x: (at / 4) % width, y: Math.floor(at / 4 / width) });
  }
  return found;
}
const isRed = (r, g, b) => r > 180 && g < 100 && b < 120;
const isWhite = (r, g, b) => Math.min(r, g, b) > 235;
const mean = (points, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
const spread = (points, axis) => Math.max(...points.map((p) => p[axis])) - Math.min(...points.map((p) => p[axis]));

describe("flip", () => {
  const look = { borders: [], unsung: { fill: "red" }, sung: { fill: "white" } };
  const plain = (values) => parts.flip.with({ depth: 0, lift: 0, shade: 0, ...values });

  test.each([
    ["horizontal", "y", "x"],
    ["vertical", "x", "y"],
  ])(
    "about the %s axis it narrows in %s, changes colour edge-on, and is never mirrored",
    async (axis, narrow, wide) => {
      const text = await textOf({ look, sing: plain({ axis }) }, lineOf("{\\k50}{\\k100\\fs120}L"));
      const home = pixelsAt(text, 2400, isRed);
      const sizes = timesOf(2510, 3000, 20).flatMap((time) => {
        const red = pixelsAt(text, time, isRed);
        const white = pixelsAt(text, time, isWhite);
        expect(Math.min(red.length, white.length)).toBe(0);
        const ink = [...red, ...white];
        if (ink.length < home.length / 3) return [];
        // The weight of an L lies left of the middle of its box, and below it.
        expect(mean(ink, "x")).toBeLessThan(Math.min(...ink.map(({ x }) => x)) + spread(ink, "x") / 2);
        expect(mean(ink, "y")).toBeGreaterThan(Math.min(...ink.map(({ y }) => y)) + spread(ink, "y") / 2);
        expect(spread(ink, wide)).toBeGreaterThan(0.8 * spread(home, wide));
        return spread(ink, narrow) / spread(home, narrow);
      });
      expect(Math.min(...sizes)).toBeLessThan(0.65);
      expect(pixelsAt(text, 3100, isWhite).length).toBeGreaterThan(0.9 * home.length);
    },
  );

  test("a face is darker while it is turned away", async () => {
    const text = await textOf({ look, sing: plain({ shade: 100 }) }, lineOf("{\\k50}{\\k100\\fs120}L"));
    expect(pixelsAt(text, 2610, isRed)).toEqual([]);
    expect(pixelsAt(text, 2610, (r) => r < 150).length).toBeGreaterThan(100);
  });

  test("a whole row that turns does not pass through the camera", async () => {
    const source = lineOf("{\\k200}a rather long row of text");
    const text = await textOf({ by: "line", enter: plain({ axis: "vertical" }) }, source);
    const [, top, , bottom] = inkAt(source, 3000).box;
    for (const time of [1250, 1300, 1350, 1400]) {
      const { box } = inkAt(text, time);
      expect(box[3] - box[1]).toBeLessThan(1.4 * (bottom - top));
    }
  });
});

describe("typewriter", () => {
  const bare = parts.typewriter.with({ caret: "none", force: 0, wobble: 0, crumbs: 0 });

  test.each([
    ["left to right", lineOf("{\\k50}HHH{\\k50}H{\\k50}HHHH{\\k50}HH"), 1, {}],
    ["with no stagger", lineOf("{\\k50}HHH{\\k50}H{\\k50}HHHH{\\k50}HH"), 1, { stagger: 0, leadIn: 900 }],
    ["right to left", lineOf("{\\k50}םםם{\\k50}ם{\\k50}םםםם{\\k50}םם", { Style: "Hebrew" }), -1, {}],
  ])("types %s, a letter at a time, and skips none", async (_, source, way, timing) => {
    const text = await textOf({ enter: bare, ...(timing.leadIn && { timing }) }, source);
    const { box, plane, width } = inkAt(source, 5000);
    const pitch = (box[2] - box[0]) / 10;
    const shares = (ink) => {
      const sums = Array(10).fill(0);
      ink.forEach((cover, at) => {
        if (cover > 0) sums[Math.max(0, Math.min(9, Math.floor(((at % width) - box[0]) / pitch)))] += cover;
      });
      return way > 0 ? sums : sums.reverse();
    };
    const whole = shares(plane);
    const counts = timesOf(960, 2000, 20).map((time) => {
      const typed = shares(inkAt(text, time).plane).map((sum, i) => Number(sum > whole[i] / 2));
      expect(typed).toEqual(typed.toSorted().reverse());
      return typed.filter(Boolean).length;
    });
    expect([...new Set(counts)]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test("a line has one caret, even if it is sung while it is typed", async () => {
    const source = lineOf("{\\k10}ty{\\k10}pe {\\k10}wri{\\k90}ter", { Start: "0:00:00.10" });
    const part = parts.typewriter.with({ crumbs: 0, force: 0, wobble: 0 });
    const { fx } = await runKaraoke({ enter: part, sing: part, leave: part }, source);
    // The caret is all that it draws over the text, and its fill is the only such event with no border.
    const top = Math.max(...fx.map(({ layer }) => layer));
    const carets = fx.filter(({ layer, rawText }) => layer === top && rawText.includes("\\bord0"));
    expect(carets.length).toBeGreaterThan(20);
    for (const { startTime } of carets)
      expect(carets.filter((each) => each.startTime <= startTime && startTime < each.endTime)).toHaveLength(1);
  });

  test("a kanji of several beats is struck on the first", async () => {
    const look = { borders: [], unsung: { fill: "red" }, sung: { fill: "white" } };
    const text = await textOf({ look, sing: bare }, lineOf("{\\k50}{\\k80}星{\\k80}#"), { load: { furigana: true } });
    expect(pixelsAt(text, 2450, isRed).length).toBeGreaterThan(100);
    expect(pixelsAt(text, 3200, isRed)).toEqual([]);
  });
});

describe("scramble", () => {
  test("a letter runs through others of its own script only", async () => {
    // Latin letters with no ascender are lower than any digit.
    const source = lineOf("{\\k100}acemn{\\k100} 23456");
    const text = await textOf({ look: { borders: [] }, sing: parts.scramble.with({ color: "red", rate: 30 }) }, source);
    const heights = (from) =>
      timesOf(from, from + 340, 10)
        .map((time) => pixelsAt(text, time, isRed))
        .filter(({ length }) => length > 40)
        .map((points) => spread(points, "y"));
    const heightOf = (characters) => {
      const { box } = inkAt(lineOf(`{\\bord0}${characters}`), 3000);
      return box[3] - box[1];
    };
    expect(heights(2010).length).toBeGreaterThan(15);
    expect(heights(3010).length).toBeGreaterThan(15);
    expect(Math.max(...heights(2010))).toBeLessThanOrEqual(heightOf("acemn"));
    expect(Math.min(...heights(3010))).toBeGreaterThan(heightOf("acemn") + 1);
  });

  test("a letter with no kin in its line still changes", async () => {
    const source = lineOf("{\\k50}{\\k100\\fs120}L");
    const text = await textOf({ look: { borders: [] }, sing: parts.scramble.with({ color: "red" }) }, source);
    expect(mean(pixelsAt(text, 2545, isRed), "x")).toBeGreaterThan(mean(pixelsAt(text, 3400, isWhite), "x") + 5);
  });
});

describe("glitch", () => {
  const source = lineOf("{\\k50}{\\k100\\fs120}I");
  const look = { fill: "white", unsung: { fill: "white" }, borders: [] };

  test("its bands are torn aside, and together hold all of the letter once", async () => {
    const sing = parts.glitch.with({ split: 0, noise: 0, flicker: false });
    const text = await textOf({ look, sing }, source);
    const home = inkAt(text, 2400);
    for (const time of [2600, 2650, 2700]) {
      const { ink, box } = inkAt(text, time);
      expect(ink / home.ink).toBeCloseTo(1, 1);
      expect(box[2] - box[0]).toBeGreaterThan(home.box[2] - home.box[0] + 2);
    }
  });

  test("red strays to the left and cyan to the right", async () => {
    const text = await textOf({ look, sing: parts.glitch.with({ shift: 0, noise: 0 }) }, source);
    const middle = mean(pixelsAt(text, 2400, isWhite), "x");
    expect(mean(pixelsAt(text, 2600, isRed), "x")).toBeLessThan(middle - 3);
    expect(
      mean(
        pixelsAt(text, 2600, (r, g) => r < 60 && g > 180),
        "x",
      ),
    ).toBeGreaterThan(middle + 3);
  });
});

describe("lightning", () => {
  test("a bolt reaches from far above to the syllable that is sung", async () => {
    const source = lineOf("{\\k50}wait {\\k100}now");
    const text = await textOf({ sing: parts.lightning.with({ forks: 0 }) }, source);
    const [, top] = inkAt(source, 2400).box;
    const bolt = pixelsAt(text, 2560, () => true).filter(({ y }) => y < top);
    const rows = new Set(bolt.map(({ y }) => y));
    expect(rows.size).toBeGreaterThan(60);
    expect(rows.size).toBe(spread(bolt, "y") + 1);
    expect(
      mean(
        bolt.filter(({ y }) => y > top - 4),
        "x",
      ),
    ).toBeGreaterThan(200);
  });

  test("a whole line of quick syllables flashes no more than three times a second", async () => {
    const source = lineOf("{\\k12}la".repeat(8) + "{\\k12}i".repeat(9), { End: "0:00:04.04" });
    const all = { by: "line", enter: "lightning", sing: "lightning", leave: "lightning" };
    const text = await textOf(all, source);
    const times = timesOf(1000, 5000, 40);
    const light = times.map((time) => inkAt(text, time).ink);
    // As in WCAG, a flash is a rise and a fall of a tenth.
    const step = Math.max(...light) / 10;
    const flashes = [];
    let turn = 0;
    let isRising = false;
    light.forEach((value, i) => {
      const back = isRising ? turn - value : value - turn;
      if (back > step && isRising) flashes.push(times[i]);
      if (back > step) isRising = !isRising;
      if (back > step || back < 0) turn = value;
    });
    expect(flashes.length).toBeGreaterThan(3);
    for (const [i, time] of flashes.slice(3).entries()) expect(time - flashes[i]).toBeGreaterThan(1000);
  });
});

describe("comet", () => {
  // The text is black, so that all that is white is the comet's head.
  const look = { fill: "black", unsung: { fill: "black" }, borders: [] };
  const head = parts.comet.with({ tail: 0, dust: 0 });

  test.each([
    ["left to right", lineOf("{\\k60}one {\\k30}co{\\k40}{\\k90}met"), 1],
    ["right to left", lineOf("{\\k60}של {\\k30}ום{\\k40}{\\k90}עו", { Style: "Hebrew" }), -1],
  ])("one head flies %s with the singer, with no break at a space or a pause", async (_, source, way) => {
    const text = await textOf({ look, sing: head }, source);
    const heads = timesOf(2150, 4200, 25).map((time) => pixelsAt(text, time, isWhite));
    heads.forEach((points, i) => {
      expect(points.length).toBeGreaterThan(30);
      expect(spread(points, "x")).toBeLessThan(40);
      const step = way * (mean(points, "x") - mean(heads[i - 1] ?? points, "x"));
      expect(step).toBeGreaterThan(-1.5);
      expect(step).toBeLessThan(8);
    });
    const { box } = inkAt(source, 3000);
    expect(Math.abs(mean(heads.at(-1), "x") - box[way > 0 ? 2 : 0])).toBeLessThan(8);
  });

  test("a line that is sung while it arrives and leaves never has two", async () => {
    const source = lineOf("{\\k30}one {\\k30}co{\\k30}met {\\k100}only", { Start: "0:00:00.10", End: "0:00:02.00" });
    const { fx } = await runKaraoke({ enter: head, sing: head, leave: head }, source);
    const top = Math.max(...fx.map(({ layer }) => layer));
    const heads = fx.filter(({ layer }) => layer === top);
    // A head is a ball and a star.
    const counts = timesOf(0, 2900, 10).map(
      (time) => heads.filter((each) => each.startTime <= time && time < each.endTime).length,
    );
    expect(Math.max(...counts)).toBe(2);
  });

  test("its tail tapers", async () => {
    const sing = parts.comet.with({ sway: 0, dust: 0, head: 50 });
    const text = await textOf(
      { sing },
      lineOf("{\\k20}.{\\k100}\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h\\h{\\k20}."),
    );
    const { plane, width } = inkAt(text, 3200);
    const thickness = (x) => plane.reduce((sum, cover, at) => sum + (at % width === x ? cover : 0), 0);
    const [near, middle, far] = [250, 210, 175].map(thickness);
    expect(near).toBeGreaterThan(middle + 2);
    expect(middle).toBeGreaterThan(far + 2);
    expect(far).toBeGreaterThan(0);
  });
});

describe.each(["flip", "typewriter", "scramble", "glitch", "lightning", "comet"])("%s", (name) => {
  const all = { enter: name, sing: name, leave: name };

  test("writes few events for a note that is held for an hour", async () => {
    const { fx } = await runKaraoke(all, lineOf("{\\k360000}a", { End: "1:00:02.00" }));
    expect(fx.length).toBeLessThan(400);
  });

  test("comes from nothing and goes to nothing in leads of 100 ms", async () => {
    const source = lineOf("{\\k50}{\\k50}so {\\k50}brief");
    const { text, result } = await runKaraoke({ ...all, timing: { leadIn: 100, leadOut: 100, stagger: 0 } }, source);
    const { ink } = inkAt(source, 5000);
    expect(inkAt(text, 1900).ink).toBeLessThan(ink * 0.02);
    expect(inkAt(text, 2300).ink / ink).toBeCloseTo(1, 0.7);
    expect(inkAt(text, 6099).ink).toBeLessThan(ink * 0.1);
    expect(checkAss(result)).toEqual([]);
  });
});
