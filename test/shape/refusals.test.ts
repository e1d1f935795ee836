import { expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { Shape } from "../../src/shape/index.ts";

const shape = Shape.ellipse(100);
const line = Shape.parse("m 0 0 l 100 0");

const TAKE_A_NUMBER = [
  (n) => shape.move(n, 0),
  (n) => shape.scale(1, n),
  (n) => shape.scale(1, 1, { x: n, y: 0 }),
  (n) => shape.rotate(n),
  (n) => shape.rotate({ fry: n }),
  (n) => shape.shear({ fay: n }),
  (n) => shape.align(n),
  (n) => shape.transform([1, 0, n, 0, 1, 0, 0, 0, 1]),
  (n) => shape.fit({ left: 0, top: 0, right: n, bottom: 1 }),
  (n) => shape.map((x) => [x, n]),
  (n) => shape.warp((x) => [x, n]),
  (n) => shape.bend(line, { offset: n }),
  (n) => shape.split(n),
  (n) => shape.flatten(n),
  (n) => shape.simplify(n),
  (n) => shape.roundCorners(n),
  (n) => shape.offset(n),
  (n) => shape.border({ x: 1, y: n }),
  (n) => shape.stroke(2, { dash: [n] }),
  (n) => shape.extrude(n, 1),
  (n) => shape.morph(line, n),
  (n) => shape.shatter({ size: n }),
  (n) => shape.trim(0, n),
  (n) => shape.pointAt(n),
  (n) => shape.pointsInside(n),
  (n) => shape.contains(n, 0),
  (n) => Shape.fromPoints([{ x: 0, y: n }]),
  (n) => Shape.rectangle(n),
  (n) => Shape.star(5, n, 9),
  (n) => Shape.arc(9, 5, 0, n),
  (n) => Shape.heart(n),
];

test.each([NaN, Infinity, "5"])("every method refuses %o for a number", (value) => {
  for (const call of TAKE_A_NUMBER) expect(() => call(value), `${call}`).toThrow(KirafxError);
});

test("a result that overflows is refused", () => {
  expect(() => shape.scale(1e308)).toThrow(/must be finite/);
  expect(() => shape.transform([1, 0, 0, 0, 1, 0, 0, 0, 0])).toThrow(/must be finite/);
});

// Each would take terabytes if it were tried.
test.each([
  ["drawingPoints", () => shape.split(1e-12)],
  ["drawingPoints", () => shape.flatten(1e-30)],
  ["drawingPoints", () => line.stroke(10, { tolerance: 1e-15 })],
  ["drawingPoints", () => Shape.star(1e12, 1, 2)],
  ["samples", () => shape.pointsInside(1e12)],
  ["samples", () => shape.pointsOnOutline(1e12)],
  ["samples", () => shape.shatter({ count: 1e12 })],
  ["samples", () => shape.shatter({ kind: "grid", size: 1e-6 })],
  ["samples", () => shape.stroke(1, { dash: 1e-9 })],
  ["samples", () => shape.scale(1e10).warp((x, y) => [x, y])],
])("the %s limit stops call %#", (name, call) => expect(call).toThrow(`past the ${name} limit`));

test.each([
  [() => shape.offset(2, { join: "mitre" }), /Did you mean "miter"/],
  [() => shape.rotate({ z: 30 }), /rotate option "z".*frz/],
  [() => shape.shear(0.3), /fax, fay/],
  [() => shape.trim(0, 1, { every: true }), /trim option "every"/],
  [() => shape.shatter({ kind: "voronoy" }), /Did you mean "voronoi"/],
  [() => shape.union("m 0 0 l 1 1"), /Shape\.parse/],
  [() => shape.map((x) => x), /must return \[x, y\]/],
  [() => new Shape("m 0 0"), /Shape\.parse/],
  [() => Shape.ring(5, 9), /outer radius comes first/],
])("mistake %# is told what to do", (call, message) => expect(call).toThrow(message));
