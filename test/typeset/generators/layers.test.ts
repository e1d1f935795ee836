import { describe, expect, test } from "vitest";
import { addGlow, numberLayers, splitBorders } from "../../../src/index.ts";
import { randomSign } from "../random-sign.ts";
import { open, openEvents } from "../signs/open.ts";
import { block, gap, inkOf, onFrame, pixelsOf, tags, worstPixel } from "./look.ts";

describe("splitBorders", () => {
  test("random signs keep their picture", async () => {
    let split = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const { io, difference } = await open(randomSign(seed));
      split += splitBorders(io, io.sources, { soften: false }).changed;
      for (const time of [200, 600])
        expect(difference(time, { slack: false }).difference, `seed ${seed}`).toBeLessThan(0.02);
    }
    expect(split).toBeGreaterThan(20);
  });

  test.each([100, 500, 900])("a fading line keeps its pixels at %i ms", async (time) => {
    const { io, before } = await openEvents([tags`{\fad(300,300)\t(\3c&H00FF00&)}Fade`], { Outline: 4, Shadow: 3 });
    splitBorders(io, io.sources);
    expect(io.lines.map((line) => line.layer)).toEqual([0, 1]);
    expect(worstPixel(before, io, { time })).toBeLessThan(3);
  });

  test("a blur then softens the fill's edge, and nothing shows through it", async () => {
    const { io, before } = await openEvents([block(tags`\bord12\blur3\3c&H000000&`)]);
    splitBorders(io, io.sources);
    const [was, is] = [before, io].map((file) => pixelsOf(file));
    expect([was(221, 180)[0], was(218, 180)[0]]).toEqual([255, 0]);
    expect(is(221, 180)[0]).toBeLessThan(200);
    expect(is(218, 180)[0]).toBeGreaterThan(50);
    expect(Math.min(...[218, 219, 220, 221, 222].map((x) => is(x, 180)[3]))).toBeGreaterThan(252);
  });

  test("lines that collide stay where playback put them", async () => {
    const { io, expectSame } = await openEvents(["one", "two"], { Outline: 4 });
    expect(splitBorders(io, io.sources).changed).toBe(2);
    expectSame();
  });
});

describe("addGlow", () => {
  const glowing = async (options, text = block()) => {
    const { io } = await openEvents([text]);
    addGlow(io, io.sources, { blur: 0, size: 20, layers: 2, startAlpha: 128, endAlpha: 192, ...options });
    return io;
  };

  test("a glow is rings of falling opacity under the line", async () => {
    const at = pixelsOf(await glowing({ color: "red" }, block(tags`\bord2`)));
    expect(
      gap(
        [195, 203, 213].map((x) => at(x, 180)[3]),
        [0, 63, 255 - (128 * 192) / 255],
      ),
    ).toBeLessThan(2);
    expect([at(213, 180).slice(0, 3), at(300, 180)]).toEqual([
      [255, 0, 0],
      [255, 255, 255, 255],
    ]);
  });

  test("it does not show through a translucent fill", async () => {
    expect(pixelsOf(await glowing({}, block(tags`\1a&H80&`)))(300, 180)[3]).toBe(127);
  });

  test("a streak trails one way and a blur every way, with a moving line too", async () => {
    const moving = block().replace("pos(220,130)", "move(220,130,320,130)");
    const options = { startAlpha: 0, endAlpha: 0 };
    expect(inkOf(await glowing({ ...options, kind: "streak", angle: 90 }, moving), { time: 500 }).box).toEqual([
      270, 110, 470, 230,
    ]);
    expect(inkOf(await glowing({ ...options, kind: "blur" })).box).toEqual([200, 110, 440, 250]);
  });
});

test("numberLayers counts up from the highest, down, or within each frame", async () => {
  const layers = async (options) => {
    const { io } = await openEvents([onFrame(0, "a"), onFrame(0, "b", { Layer: 4 }), onFrame(1, "a"), onFrame(1, "b")]);
    numberLayers(io, io.sources, options);
    return io.lines.map((line) => line.layer);
  };
  expect(await layers()).toEqual([4, 5, 6, 7]);
  expect(await layers({ lowest: 0, step: -2 })).toEqual([6, 4, 2, 0]);
  expect(await layers({ lowest: 1, perFrame: true })).toEqual([1, 2, 1, 2]);
});
