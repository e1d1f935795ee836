import fc from "fast-check";
import { expect, test } from "vitest";
import { Shape } from "../../src/shape/index.ts";
import { anyPolygons, expectNear, FLAG } from "./helpers.ts";

const star = Shape.star(5, 12, 30);
const box = Shape.rectangle(40, 20);
const SHAPES = {
  star,
  flag: Shape.parse(FLAG),
  ring: Shape.ring(40, 25),
  dots: Shape.concat([0, 1, 2].map((i) => Shape.ellipse(20 + 5 * i).move(40 * i, 10))),
  bow: Shape.parse("m 0 0 l 60 60 60 0 0 60"),
  empty: Shape.EMPTY,
};
const PAIRS = Object.keys(SHAPES).flatMap((a, i, names) => names.slice(i + 1).map((b) => (i % 2 ? [a, b] : [b, a])));

/** The ink that differs between frames, beyond what an outline that moves `step` pixels can sweep. */
const jump = (a, b, step) => a.xor(b).area() - step * (a.length() + b.length());

test.each(PAIRS)("%s becomes %s with no jump", (first, second) => {
  const [a, b] = [SHAPES[first], SHAPES[second]];
  expect([`${a.morph(b, 0)}`, `${a.morph(b, 1)}`, `${a.morph(b, 1.2)}`]).toEqual([`${a}`, `${b}`, `${b}`]);
  expect(jump(a, a.morph(b, 1e-5), 0.03)).toBeLessThan(0.1);
  expect(jump(b, a.morph(b, 1 - 1e-5), 0.03)).toBeLessThan(0.1);
  for (let i = 0; i < 50; i++) expect(jump(a.morph(b, i / 50), a.morph(b, (i + 1) / 50), 1)).toBeLessThan(1);
});

test("any polygons leave and reach their ends smoothly", () => {
  const check = (a, b) => {
    expect(jump(a, a.morph(b, 1e-5), 0.03)).toBeLessThan(0.1);
    expect(jump(b, a.morph(b, 1 - 1e-5), 0.03)).toBeLessThan(0.1);
    expect(`${a.morph(b, 0.5)}`).not.toContain("NaN");
  };
  fc.assert(fc.property(anyPolygons, anyPolygons, check), { numRuns: 60 * Number(process.env.FUZZ ?? 1) });
});

test("a copy that starts elsewhere and runs backwards slides without twisting", () => {
  const points = star.scale(2).move(100, 0).points().reverse();
  const target = Shape.fromPoints([...points.slice(3), ...points.slice(0, 3)]);
  expect(star.morph(target, 0.5).xor(star.scale(1.5).move(50, 0)).area()).toBeLessThan(0.5);
});

test("holes pair with holes", () => {
  expectNear(Shape.ring(40, 30).morph(Shape.ring(20, 10), 0.5).area(), Math.PI * (900 - 400), 3);
});

test("open lines stay open", () => {
  const half = Shape.parse("m 0 0 l 100 0").morph(Shape.parse("m 0 40 l 50 80 100 40").open(), 0.5);
  expect(half.toSvgPath()).toBe("M0 20L50 40L100 20");
});

test("one shape divides into a set, and each part knows its ends", () => {
  const targets = [0, 1, 2].map((i) => box.move(60 * i, 100));
  const at = (t) => Shape.morphSets([star], targets, t);
  expect(at(0.5).map(({ from, to }) => [from, to])).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
  ]);
  expect(at(0).map(({ shape }) => `${shape}`)).toEqual([`${star}`]);
  expect(at(1).map(({ shape }) => `${shape}`)).toEqual(targets.map(String));
  for (const { shape, to } of at(0.9999)) expect(shape.xor(targets[to]).area()).toBeLessThan(2);
  expect(() => Shape.morphSets([], targets, 0.5)).toThrow(/at least one/);
});

test("a pair is matched up once", () => {
  expect(star.morph(box, 0.3).path.verbs).toBe(star.morph(box, 0.6).path.verbs);
});
