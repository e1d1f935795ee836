import fc from "fast-check";
import { expect } from "vitest";
import { type Limits, setLimits } from "../../src/base/limits.ts";
import { Shape } from "../../src/shape/index.ts";
import { compareInk, drawInk } from "../support/ink.ts";
import { script } from "../support/script.ts";

const frame = (text) => script([text], { info: { PlayResX: 400, PlayResY: 300 } });

/** An event that draws commands or a shape with their (0, 0) at (150, 100), unless the tags say otherwise. */
export const drawn = (drawing, tags = "") =>
  `{${tags}\\an7\\pos(150,100)${/\\p\d/.test(tags) ? "" : "\\p1"}}${drawing}`;

export const inkOf = (text) => drawInk(frame(text));
export const compare = (a, b) => compareInk(frame(a), frame(b));

/** Checks that libass draws two events alike, and draws something. */
export function expectSameInk(a, b, least = 0.99) {
  const { overlap, edge, inkA } = compare(a, b);
  expect(inkA).toBeGreaterThan(100);
  expect(overlap).toBeGreaterThan(least);
  expect(edge).toBeLessThanOrEqual(1);
}

/** Checks numbers, alone or in arrays and objects, to within `margin`. */
export function expectNear(actual, expected, margin = 1e-6) {
  if (typeof expected === "number")
    expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(margin);
  else for (const key of Object.keys(expected)) expectNear(actual[key], expected[key], margin);
}

export function withLimits(changes: Partial<Limits>, run) {
  const before = setLimits(changes);
  try {
    run();
  } finally {
    setLimits(before);
  }
}

/** A lopsided outline with a curve and a hole, so that no mirror or turn of it looks the same. */
export const FLAG = "m 10 5 l 110 5 b 130 30 90 40 100 60 l 40 60 40 110 10 110 m 25 20 l 25 45 60 45 60 20";

const polygonsOf = (value) =>
  fc
    .array(fc.array(fc.record({ x: value, y: value }), { minLength: 3, maxLength: 8 }), { minLength: 1, maxLength: 3 })
    .map((contours) => Shape.concat(contours.map((points) => Shape.fromPoints(points))));

/** Self-crossing polygons. Those on the coarse grid share edges and corners, which is the hard case. */
export const anyPolygons = fc.oneof(
  polygonsOf(fc.integer({ min: -3, max: 3 }).map((n) => n * 10)),
  polygonsOf(fc.integer({ min: -40_000, max: 40_000 }).map((n) => n / 997)),
);

/** The winding of polygons round a point, by the textbook's crossing count. */
export function windingAt(shape, x, y) {
  let winding = 0;
  for (const contour of shape.contours()) {
    const points = contour.points();
    points.forEach((b, i) => {
      const a = points.at(i - 1);
      if (a.y <= y !== b.y <= y && a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y) < x) winding += a.y > b.y ? 1 : -1;
    });
  }
  return winding;
}

/** How far a point is from the nearest edge of polygons. */
export function distanceTo(shape, x, y) {
  let least = Infinity;
  for (const contour of shape.contours()) {
    const points = contour.points();
    points.forEach((b, i) => {
      const a = points.at(i - 1);
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const t = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, Math.hypot(x - a.x - t * dx, y - a.y - t * dy));
    });
  }
  return least;
}

/** Points all over the area of `anyPolygons`, on none of its grid's lines. */
export const PROBES = Array.from({ length: 60 }, (_, i) => [
  ((i * 0.7548776662 + 0.31) % 1) * 90 - 45,
  ((i * 0.569840291 + 0.17) % 1) * 90 - 45,
]);
