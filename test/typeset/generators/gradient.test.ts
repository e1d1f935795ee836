import { describe, expect, test } from "vitest";
import {
  applyGradient,
  evaluateTags,
  exponentialEasing,
  logarithmicEasing,
  setTags,
  softenClips,
  tagContext,
} from "../../../src/index.ts";
import { randomSign } from "../random-sign.ts";
import { open, openEvents } from "../signs/open.ts";
import { block, gap, inkOf, pixelsOf, tags, worstPixel } from "./look.ts";

const [BLACK, WHITE] = [tags`\1c&H000000&`, tags`\1c&HFFFFFF&`];
const stops = [BLACK, WHITE];

async function gradientOf(events, options, style) {
  const opened = await openEvents(events, style);
  applyGradient(opened.io, opened.io.sources, options);
  return opened;
}

describe("in strips", () => {
  test("between equal colours it draws like its source", async () => {
    const text = tags`{\pos(320,200)\frz12\bord3\shad2\1c&H2080F0&}Sign {\i1}here`;
    const { io, before } = await gradientOf([text, text], { angle: 40 });
    expect(worstPixel(before.replace(/^Dialogue.*\n/m, ""), io)).toBe(0);
  });

  // The secondary colour does not show, so every strip is a line of its own and the picture has to stay the same.
  test.each([
    [0, tags`\pos(320,200)`],
    [270, tags`\pos(320,200)\blur3\alpha&H80&`],
    [37, tags`\pos(320,200)\frz20\fry25\1a&H60&\blur1`],
    [115, tags`\move(300,150,381.5,233,100,700)\fad(300,0)`],
    [200, tags`\pos(320,200)\clip(m 250 100 l 500 160 280 260)`],
    [60, tags`\pos(320,200)\clip(270,120,360,190)`],
    [60, tags`\pos(320,200)\clip(0,0,280,360)\t(0,300,\clip(0,0,640,360))`],
  ])("at %i° it has no seam at any size of picture: %s", async (angle, own) => {
    const text = tags`{${own}\2a&H01&}Seam{\r\bord5\2a&H01&}less\Nsign`;
    const options = { angle, stops: [tags`\2c&H000000&`, tags`\2c&HFFFFFF&`], maxLines: 120 };
    const { io, before } = await gradientOf([text], options, { Outline: 3, Shadow: 2 });
    expect(io.lines.length).toBeGreaterThan(20);
    for (const width of [640, 960, 427, 1111]) {
      expect(worstPixel(before, io, { width, height: Math.round((width * 9) / 16), time: 200 })).toBe(0);
    }
  });

  test("random signs keep their picture", async () => {
    for (let seed = 1; seed <= 15; seed++) {
      const stops = [tags`\1c&H808080&`, tags`\1c&H838383&`];
      const [made, plain] = [await open(randomSign(seed)), await open(randomSign(seed))];
      plain.io.replaceLine(plain.io.lines[0], { text: setTags(plain.texts()[0], tags`\1c&H818181&`) });
      applyGradient(made.io, made.io.sources, { stops, angle: seed * 47, followText: seed % 2 === 0, maxLines: 30 });
      expect(made.warnings).toEqual([]);
      for (const time of [200, 700]) expect(worstPixel(plain.io, made.io, { time }), `seed ${seed}`).toBeLessThan(4);
    }
  });

  test.each([0, 30, 90, 135, 270])("at %i° the colour rises evenly from corner to corner", async (angle) => {
    const at = pixelsOf((await gradientOf([block()], { stops, angle })).io);
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
    const length = 200 * Math.abs(cos) + 100 * Math.abs(sin);
    for (const [x, y] of [
      [222, 132],
      [300, 150],
      [350, 220],
      [417, 227],
    ]) {
      const share = 0.5 + ((x - 320) * cos - (y - 180) * sin) / length;
      expect(Math.abs(at(x, y)[0] - 255 * share)).toBeLessThan(9);
    }
  });

  test.each([
    [{ easing: logarithmicEasing(10) }, Math.log10(1 + 9 * 0.25)],
    [{ easing: exponentialEasing(10) }, (10 ** 0.25 - 1) / 9],
    [{ turn: 0.5 }, 0.5],
    [{ turn: 0.1 }, 0.75 / 0.9],
  ])("follows its curve: %o", async (options, share) => {
    const at = pixelsOf((await gradientOf([block()], { stops, ...options })).io);
    expect(Math.abs(at(270, 180)[0] - 255 * share)).toBeLessThan(7);
  });

  test("key lines may be three, with their own inline tags", async () => {
    const { io } = await gradientOf([block(tags`\c&H0000FF&`), block(tags`\c&H00FF00&\alpha&H80&`), block()]);
    const at = pixelsOf(io);
    expect(gap(at(220, 180), [255, 0, 0, 255])).toBeLessThan(3);
    expect(gap(at(320, 180), [0, 255, 0, 127])).toBeLessThan(8);
    expect(gap(at(418, 180), [255, 255, 255, 255])).toBeLessThan(5);
    const inline = await gradientOf([tags`{\pos(9,99)}ab{\c&H0000FF&}cd`, tags`{\pos(9,99)}a{\blur2}bcd`]);
    expect(inline.texts()[0]).toMatch(/}ab{\\c&H0000FF&}cd$/);
    const { runs } = evaluateTags(inline.texts().at(-1), tagContext(inline.io, inline.io.lines[0]));
    expect(runs.map(({ text, state }) => `${text} ${state.blur} ${state["1c"]}`)).toEqual([
      "a 0 &HFFFFFF&",
      "b 2 &HFFFFFF&",
      "cd 2 &HFFFFFF&",
    ]);
  });

  test("it goes with a moving line, turns with a rotated one, and blends the targets of \\t", async () => {
    const moving = await gradientOf([tags`{\an7\move(20,130,420,130)\p1}m 0 0 l 200 0 200 100 0 100`], { stops });
    expect(Math.abs(pixelsOf(moving.io, { time: 500 })(270, 180)[0] - 64)).toBeLessThan(6);
    const turned = await gradientOf([block(tags`\frz-90`)], { stops, followText: true });
    expect(Math.abs(pixelsOf(turned.io)(170, 180)[0] - 64)).toBeLessThan(6);
    const animated = await gradientOf([block(tags`${BLACK}\t(0,500,${WHITE})`), block(WHITE)]);
    expect(Math.abs(pixelsOf(animated.io, { time: 250 })(320, 180)[0] - 191)).toBeLessThan(6);
  });

  test("an inverse clip stays, a clip can be the bounds, and maxLines holds", async () => {
    const holed = pixelsOf((await gradientOf([block(tags`\iclip(300,150,340,190)`)], { stops })).io);
    expect([holed(320, 170)[3], holed(320, 200)[3]]).toEqual([0, 255]);
    const bound = await gradientOf([block(tags`\clip(220,0,620,360)`)], { stops, bounds: "clip" });
    expect(Math.abs(pixelsOf(bound.io)(419, 180)[0] - 127)).toBeLessThan(6);
    expect((await gradientOf([block()], { stops, angle: 45, maxLines: 50 })).io.lines.length).toBeLessThanOrEqual(50);
  });

  test("outlines take a line a band, and have no seam at whole multiples of PlayRes", async () => {
    const options = { stops: [tags`\2c&H000000&`, tags`\2c&HFFFFFF&`], angle: 30, clips: "outlines", step: 10 };
    const { io, before } = await gradientOf([block(tags`\1a&H40&`)], options);
    expect(io.lines.length).toBe(22);
    // libass rounds a vector clip's scale, which moves its edges by up to a thirty-second of a pixel.
    for (const scale of [1, 2])
      expect(worstPixel(before, io, { width: 640 * scale, height: 360 * scale })).toBeLessThan(8);
  });

  test("keys with no position stand where one line would, or where another line pushes it", async () => {
    const keys = [tags`{\2c&H000000&}Keys`, tags`{\2c&HFFFFFF&}Keys`];
    for (const others of [[], ["Below"]]) {
      const { io } = await openEvents([...others, ...keys]);
      expect(applyGradient(io, io.sources.slice(others.length))).toEqual({ changed: 2, unchanged: 0, refused: 0 });
      expect(worstPixel((await openEvents([...others, "Keys"])).io, io)).toBe(0);
    }
  });

  test("the strips of a gradient are not taken for keys", async () => {
    const { io, warnings } = await gradientOf([block()], { stops });
    const made = `${io}`;
    applyGradient(io, io.sources);
    expect([`${io}`, warnings]).toEqual([made, [expect.stringContaining("different clips")]]);
  });

  test("a line with no second key is warned of, and bad options are refused", async () => {
    const { io, before, warnings } = await gradientOf([block()]);
    expect([`${io}`, warnings]).toEqual([before, [expect.stringContaining("second key line")]]);
    for (const options of [
      { by: "word" },
      { stops: [WHITE] },
      { stops: ["red", "blue"] },
      { turn: 0 },
      { step: 0 },
      { only: "zz" },
      { angel: 3 },
    ]) {
      expect(() => applyGradient(io, io.sources, options)).toThrow(expect.objectContaining({ name: "KirafxError" }));
    }
  });
});

describe("by character", () => {
  const byChar = async (events, options) => (await gradientOf(events, { by: "char", ...options })).texts();

  test("a line's own inline tags are its keys", async () => {
    expect(await byChar([tags`{=1}{\bord0}ab c\Nd{\bord8}ef`])).toEqual([
      tags`{=1}a{\bord2}b {\bord4}c\N{\bord6}d{\bord8}ef`,
    ]);
    expect(await byChar([tags`{\frz350}aéb{\frz10}`])).toEqual([tags`{\frz350}a{\frz360}é{\frz10}b`]);
    expect(await byChar([tags`{\b1}ab{\b0}c`])).toEqual([tags`{\b1}ab{\b0}c`]);
  });

  test("key lines spread along the row, or down the rows", async () => {
    expect(await byChar(["星星星", tags`{\blur4}星星星`])).toEqual([tags`星{\blur2}星{\blur4}星`]);
    expect(await byChar([tags`ab\Ncd`], { stops: [tags`\blur1`, tags`\blur3`], angle: 270 })).toEqual([
      tags`{\blur1}ab\N{\blur3}cd`,
    ]);
  });

  test.each(["שלום עולם", "سلام عليكم"])("right-to-left text keeps its order and joins: %s", async (text) => {
    const options = { by: "char", stops: [tags`\2c&H000000&`, tags`\2c&HFFFFFF&`] };
    const { texts, expectSame } = await gradientOf([tags`{\fnDejaVu Sans}${text}`], options);
    expect(texts()[0].split("2c").length).toBeGreaterThan(7);
    expectSame();
  });
});

describe("along a clip's edge", () => {
  const DISC = tags`\clip(m 280 180 b 280 158 298 140 320 140 342 140 360 158 360 180 360 202 342 220 320 220 298 220 280 202 280 180)`;

  test("a gradient runs outwards, and the clip no longer hides", async () => {
    const { io } = await gradientOf([block(DISC)], { by: "edge", stops, size: 40, side: "outside", maxLines: 3000 });
    const at = pixelsOf(io);
    expect(
      gap(
        [320, 350, 380, 410].map((x) => at(x, 180)[0]),
        [0, 0, 128, 255],
      ),
    ).toBeLessThan(10);
    expect(inkOf(io, { width: 960, height: 540 }).ink).toBeCloseTo(300 * 150, -1);
  });

  test.each([
    [tags`\clip(0,0,320,360)`, "across", [255, 191, 127, 64, 0]],
    [tags`\clip(m 0 0 l 320 0 320 360 0 360)`, "inside", [127, 64, 0, 0, 0]],
    [tags`\iclip(320,0,640,360)\1a&H80&`, "outside", [127, 127, 127, 96, 64]],
  ])("a soft clip fades evenly: %s, %s", async (clip, side, opacities) => {
    const { io } = await openEvents([block(clip)]);
    softenClips(io, io.sources, { size: 40, side });
    const at = pixelsOf(io);
    expect(
      gap(
        [299, 310, 320, 330, 340].map((x) => at(x, 180)[3]),
        opacities,
      ),
    ).toBeLessThan(9);
    expect(io.lines.length).toBeLessThan(35);
  });

  test("a soft clip stays put while its line moves, and a coarse one is warned of", async () => {
    const { io, warnings } = await openEvents([tags`{\an7\move(0,130,440,130)${DISC}\p1}m 0 0 l 200 0 200 100 0 100`]);
    softenClips(io, io.sources, { size: 20, maxLines: 40 });
    const at = pixelsOf(io, { time: 500 });
    expect([at(320, 180)[3], at(400, 180)[3], inkOf(io).ink]).toEqual([255, 0, 0]);
    expect(warnings).toEqual([expect.stringContaining("coarse")]);
  });
});
