import { expect, test } from "vitest";
import { Random } from "../../../src/index.ts";
import { script } from "../../support/script.ts";
import { linesOf } from "./lines.ts";
import { steps } from "./probe.ts";

const draws = (random, count, draw = () => random.next()) => Array.from({ length: count }, (_, i) => draw(i));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Pearson's statistic for numbers that should be spread evenly from 0 to 1, in 20 bins. */
function chiSquare(values) {
  const bins = new Array(20).fill(0);
  for (const value of values) bins[Math.floor(value * 20)]++;
  return bins.reduce((sum, seen) => sum + (seen - values.length / 20) ** 2 / (values.length / 20), 0);
}

test("numbers are even within a stream, and across streams of neighbouring keys", () => {
  const random = new Random("a");
  // With 19 degrees of freedom, chance passes 43.82 once in a thousand.
  expect(chiSquare(draws(random, 20_000))).toBeLessThan(43.82);
  expect(chiSquare(draws(random, 20_000, (i) => random.for(i).next()))).toBeLessThan(43.82);
});

test("each distribution has its own mean and spread", () => {
  const random = new Random(3);
  const share = (holds) => mean(draws(random, 20_000, () => Number(holds())));
  expect(share(() => Math.abs(random.normal(5, 2) - 5) < 2)).toBeCloseTo(0.6827, 1);
  expect(share(() => Math.hypot(...Object.values(random.inCircle(10))) < 5)).toBeCloseTo(0.25, 1);
  expect(share(() => random.chance(0.1))).toBeCloseTo(0.1, 1);
  expect(share(() => random.shuffle([1, 2, 3])[0] === 1)).toBeCloseTo(1 / 3, 1);
  expect(new Set(draws(random, 200, () => random.integer(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
});

test("a seed gives the same numbers, and a keyed stream ignores what was drawn before", () => {
  const [a, b] = [new Random(7), new Random(7)];
  expect(draws(a, 5)).toEqual(draws(b, 5));
  a.next();
  expect(draws(a.for("x", 1), 5)).toEqual(draws(b.for("x", 1), 5));
  expect(new Random(8).next()).not.toBe(new Random(7).next());
});

test("a line's numbers stay when other lines are left out, and differ from those of a line that starts alike", async () => {
  const events = ["{\\k50}ka{\\k50}ze", "{\\k50}ka{\\k50}ge"];
  const numbers = (line) => [line, line.syls[0], line.chars[0]].map((key) => new Random().for(key).next());
  const [both, alone] = [await linesOf(script(events)), await linesOf(script(events.slice(1)))];
  expect(numbers(alone[0])).toEqual(numbers(both[1]));
  expect(new Set(both.flatMap(numbers)).size).toBe(6);
});

test("noise is smooth, centred and in range", () => {
  const random = new Random(2);
  const values = steps(-50, 50, 0.01).map((x) => random.noise(x, x / 3, 0.5));
  expect(Math.max(...values.map(Math.abs))).toBeLessThanOrEqual(1);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(1.6);
  expect(Math.abs(mean(values))).toBeLessThan(0.15);
  expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(0.08);
});
