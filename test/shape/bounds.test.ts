import { expect, test } from "vitest";
import { Ass, animate, Convert, emitParticles, moveAlong, Random, Shape, setLimits, tagEach } from "../../src/index.ts";
import { script } from "../support/script.ts";

const open = (text, options) => Ass.parse(script([{ Text: text }]), options);
const [line] = (await open("The quick brown fox")).lines;
const text = Convert.textToShape(line);

/** The error names the limit, how to raise it, and what to change instead. */
const refusal = (argument) => new RegExp(`past the (\\w+) limit.*--limit \\1=N.*, or .*${argument}`);

test.each([
  ["tolerance", () => text.simplify(1e-7)],
  ["dash", () => text.stroke(2, { dash: 0.01 })],
  ["size", () => text.shatter({ size: 0.2 })],
  ["count", () => text.pointsInside(4_000_000)],
  ["count", () => emitParticles(new Random(), { from: line, startTime: 0, count: 4_000_000 })],
  ["scale", () => Convert.shapeToPixels(Shape.rectangle(8000))],
  ["area", () => Convert.canvasToPixels({ width: 8000, height: 8000 }, () => {})],
  ["end", () => animate(0, 35_999_000, { frz: [0, 1] })],
  ["endTime", () => moveAlong([line], { startTime: 0, endTime: 20_000_000, text: "a" })],
])("call %# is refused at the default limits, naming its %s", (argument, call) => {
  expect(call).toThrow(refusal(argument));
});

const other = text.move(1, 1);
const pixels = Convert.textToPixels(line);
const [tagged] = (await open("{\\b1}a".repeat(50))).lines;
const timed = await open("a", { timestamps: 24 });
const guide = Shape.arc(900, 900, -60, 60);
const circle = (time) => ({ x: 99 * Math.cos(time / 99), y: 99 * Math.sin(time / 99) });

// Each takes a fresh copy, since a shape remembers what was worked out for it.
test.each([
  ["flatten", (s) => s.flatten()],
  ["split", (s) => s.split(1)],
  ["simplify", (s) => s.simplify()],
  ["roundCorners", (s) => s.roundCorners(1)],
  ["union", (s) => s.union(other)],
  ["offset", (s) => s.offset(3)],
  ["border", (s) => s.border(3)],
  ["stroke", (s) => s.stroke(3)],
  ["extrude", (s) => s.extrude(3, 3)],
  ["shatter", (s) => s.shatter({ kind: "grid" })],
  ["morph", (s) => s.morph(other, 0.5)],
  ["islands", (s) => s.islands()],
  ["area", (s) => s.area()],
  ["length", (s) => s.length()],
  ["contains", (s) => s.contains(0, 0)],
  ["pointsOnOutline", (s) => s.pointsOnOutline(9)],
  ["warp", (s) => s.warp((x, y) => [y, x])],
  ["bend", (s) => s.bend(guide)],
  ["toSvg", (s) => s.toSvg()],
  ["star", () => Shape.star(999, 1, 2)],
  ["textToPixels", () => Convert.textToPixels(line)],
  ["traceMask", () => Convert.traceMask(pixels)],
  ["merge", () => pixels.merge()],
  ["applyTexture", () => pixels.applyTexture(pixels.crop({ right: 99 }))],
  ["animate", () => animate(0, 999, { frz: [0, 1] })],
  ["moveAlong", () => moveAlong(circle, { startTime: 0, endTime: 999, text: "a" })],
  ["tagEach", () => tagEach(tagged, "chars", () => "\\i1", { reset: true })],
  ["call of frames", () => timed.frames(0, 60_000)],
])("%s counts its work, and runs again once the limit is raised", (name, call) => {
  const before = setLimits({ work: 10_000 });
  try {
    expect(() => call(text.move(0, 0))).toThrow(`This ${name} would go past the work limit of 10,000 steps`);
  } finally {
    setLimits(before);
  }
  expect(() => call(text.move(0, 0))).not.toThrow();
});

test("each call has the whole limit to itself, also inside another's function", () => {
  const before = setLimits({ work: 20_000 });
  try {
    const moved = Shape.rectangle(20).warp((x, y) => [x + Shape.star(40, 1, 2).points().length, y]);
    expect(moved.bounds().left).toBeCloseTo(80);
  } finally {
    setLimits(before);
  }
});

test("fine work that is still of use is done", () => {
  expect(text.simplify(0.001).area() / text.area()).toBeCloseTo(1, 3);
  expect(text.shatter({ size: 1 }).length / text.area()).toBeCloseTo(1, 2);
  // Half of a line 2 wide, but for where it overlaps itself at corners.
  expect(text.stroke(2, { dash: 0.5, cap: "butt" }).area() / text.length()).toBeCloseTo(1, 1);
});

test("ten hours have all their frames, at a rate with many digits too", async () => {
  const frames = (await open("a", { timestamps: "23.976023976023978" })).frames(0, 35_999_000);
  expect(frames.length).toBe(Math.ceil((35_999 * 24_000) / 1001));
  expect(frames[720_000].time).toBe(30_030_000);
});
