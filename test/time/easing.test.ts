import { expect, test } from "vitest";
import { cubicBezier, ease, easingNames, exponentialEasing, logarithmicEasing } from "../../src/time/index.ts";

test("there are 30 easings besides linear, each from 0 to 1 with no jump", () => {
  expect(easingNames).toHaveLength(31);
  for (const name of easingNames) {
    expect([-1, 0, 1, 2].map((t) => ease(t, name))).toEqual([0, 0, 1, 1]);
    const steps = Array.from({ length: 10_000 }, (_, i) => Math.abs(ease((i + 1) / 1e4, name) - ease(i / 1e4, name)));
    expect(Math.max(...steps), name).toBeLessThan(0.015);
  }
});

// Worked out from Penner's equations.
test.each([
  ["inSine", 0.5, 0.292893],
  ["outQuad", 0.25, 0.4375],
  ["inOutCubic", 0.25, 0.0625],
  ["inQuart", 0.5, 0.0625],
  ["outQuint", 0.5, 0.96875],
  ["inOutExpo", 0.75, 0.984375],
  ["outCirc", 0.5, 0.866025],
  ["inBack", 0.5, -0.0876975],
  ["inOutBack", 0.25, -0.0996818],
  ["outElastic", 0.1, 1.25],
  ["inOutElastic", 0.25, 0.0119694],
  ["outBounce", 0.2, 0.3025],
  ["outBounce", 0.5, 0.765625],
  ["outBounce", 0.8, 0.94],
  ["outBounce", 0.95, 0.98453125],
  [2, 0.5, 0.25],
])("%s at %d", (easing, t, value) => expect(ease(t, easing)).toBeCloseTo(value, 5));

test("cubicBezier passes through the points of its curve", () => {
  // At the curve's parameter 1/2, each coordinate is (3 * p1 + 3 * p2 + 1) / 8.
  expect(cubicBezier(0.25, 0.1, 0.25, 1)(0.3125)).toBeCloseTo(0.5375, 9);
  expect(() => cubicBezier(2, 0, 0, 1)).toThrow(/from 0 to 1/);
});

test("exponential and logarithmic easings undo each other", () => {
  expect(exponentialEasing(9)(0.5)).toBeCloseTo(0.25, 12);
  expect(logarithmicEasing(9)(0.25)).toBeCloseTo(0.5, 12);
  expect(() => exponentialEasing(1)).toThrow(/above 1/);
});

test("a user's curve may end where it began", () => expect(ease(1, (t) => t * (1 - t))).toBe(0));

test("bad easings are named", () => {
  expect(() => ease(0, "out_back")).toThrow(/Did you mean "outBack"/);
  expect(() => ease(0.5, 0)).toThrow(/above 0/);
  expect(() => ease(0.5, () => undefined)).toThrow(/easing function/);
});
