import { expect, test } from "vitest";
import { animate, keyframes } from "../../../src/index.ts";
import { gap, inkAt, PENNER, pixelAt, SQUARE, steps, timedScript } from "./probe.ts";

const BAR = "{\\p1}m 0 0 l 100 0 100 10 0 10";
const scene = (tags, drawing = BAR) =>
  timedScript([{ startTime: 0, endTime: 2000, text: `{\\an7\\pos(0,0)${tags}}${drawing}` }]);
const widthAt = (tags, time) => inkAt(scene(tags), time).ink / 10;
const links = (tags) => tags.split("\\t(").length - 1;

test.each([
  ["outBack", 10],
  ["inOutSine", 6],
  ["outBounce", 12],
  ["outElastic", 20],
])("libass plays %s within the tolerance, from at most %i transforms", (name, most) => {
  const tags = animate(100, 1100, { fscx: [100, 200] }, name);
  const times = steps(100, 1100, 23);
  const wanted = times.map((time) => 100 + 100 * PENNER[name]((time - 100) / 1000));
  // Half a percent of tolerance, and libass's own rounding.
  expect(
    gap(
      times.map((time) => widthAt(tags, time)),
      wanted,
    ),
  ).toBeLessThan(0.7);
  expect(widthAt(tags, 1500)).toBeCloseTo(200, 0);
  expect(links(tags)).toBeLessThanOrEqual(most);
});

test("what one \\t can play is one \\t", () => {
  expect(animate(0, 400, { frz: [0, 90] })).toBe("\\frz0\\t(0,400,\\frz90)");
  expect(animate(0, 400, { scale: [0, 100] }, "inCubic")).toBe("\\fscx0\\fscy0\\t(0,400,3,\\fscx100\\fscy100)");
  expect(animate(0, 400, { alpha: [255, 0] })).toBe("\\alpha&HFF&\\t(0,400,\\alpha&H00&)");
});

test("before its start the line is left alone, unless the first values are held", () => {
  expect(widthAt(animate(500, 900, { fscx: [50, 80] }), 499)).toBeCloseTo(100, 0);
  expect(widthAt(animate(500, 900, { fscx: [50, 80] }), 500)).toBeCloseTo(50, 0);
  expect(widthAt(animate(500, 900, { fscx: [50, 80] }, { hold: true }), 0)).toBeCloseTo(50, 0);
});

test("an animation of no length is a jump, and one that began before the line is under way", () => {
  const jump = animate(500, 500, { fscx: [50, 80] }, { hold: true });
  expect([499, 500].map((time) => Math.round(widthAt(jump, time)))).toEqual([50, 80]);
  expect(widthAt(animate(0, 0, { fscx: [50, 80] }), 0)).toBeCloseTo(80, 0);
  expect(widthAt(animate(-500, -100, { fscx: [50, 80] }), 0)).toBeCloseTo(80, 0);
  expect(widthAt(animate(-500, 500, { fscx: [50, 150] }), 250)).toBeCloseTo(125, 0);
});

test("a keyframe track plays with its holds and jumps", () => {
  const track = keyframes([
    [0, 100],
    [200, 200],
    [400, 200],
    [400, 50],
    [800, 150, "inQuad"],
  ]);
  const tags = animate(0, 800, { fscx: track });
  expect(
    gap(
      [100, 399, 400, 600, 900].map((time) => widthAt(tags, time)),
      [150, 200, 50, 75, 150],
    ),
  ).toBeLessThan(0.7);
});

test("colours mix in the space asked for, and an alpha that overshoots does not wrap round", () => {
  const hues = scene(animate(0, 1000, { "1c": ["red", "lime"] }, { space: "hsv" }), SQUARE);
  expect(gap(pixelAt(hues, 500, 10, 10), [255, 255, 0, 255])).toBeLessThanOrEqual(3);
  const fade = scene(animate(0, 1000, { alpha: [255, 0] }, "outBack"), SQUARE);
  const times = steps(0, 1000, 70);
  const wanted = times.map((time) => 255 * Math.min(1, PENNER.outBack(time / 1000)));
  expect(
    gap(
      times.map((time) => pixelAt(fade, time, 10, 10)[3]),
      wanted,
    ),
  ).toBeLessThanOrEqual(4);
});

test("a clip opens along its easing", () => {
  const box = (right) => ({ left: 0, top: 0, right, bottom: 20 });
  const tags = animate(0, 1000, { clip: [box(10), box(90)] }, "inOutSine");
  const times = steps(0, 1000, 90);
  const wanted = times.map((time) => 10 + 80 * PENNER.inOutSine(time / 1000));
  expect(
    gap(
      times.map((time) => widthAt(tags, time)),
      wanted,
    ),
  ).toBeLessThanOrEqual(2.5);
});

test.each([
  [() => animate(0, 100, { pos: [0, 1] }), /moveAlong/],
  [() => animate(0, 100, { blurr: [0, 1] }), /blur/],
  [() => animate(0, 100, { blur: 3 }), /\[from, to\]/],
  [() => animate(0, 100, { blur: () => Number.NaN }), /blur must be a finite/],
  [() => animate(0, 100, { scale: [0, 1], fscx: [0, 1] }), /scale animates fscx too/],
  [() => animate(0, 100, { blur: [0, 1] }, { tolerance: 0 }), /tolerance/],
  [() => animate(0, 100, { blur: [0, 1] }, { ease: "outBack" }), /easing/],
  [() => animate(0, 1e10, { blur: [0, 1] }), /samples limit/],
])("mistake %# is named", (call, message) => expect(call).toThrow(message));
