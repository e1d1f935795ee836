import { expect, test } from "vitest";
import { emitParticles, moveAlong, Random, Shape } from "../../../src/index.ts";
import { gap, inkAt, SQUARE, steps, timedScript } from "./probe.ts";

const emit = (options, seed = 1) =>
  emitParticles(new Random(seed), { from: { x: 50, y: 150 }, startTime: 1000, count: 1, ...options });

test("as libass draws it, a particle flies on a parabola", () => {
  const [particle] = emit({ life: 1000, speed: 400, angle: 60, gravity: 700 });
  const text = timedScript(moveAlong(particle.path, { ...particle, text: `{\\an5}${SQUARE}` }));
  for (const age of steps(0, 1000, 70)) {
    const [{ x, y }, t] = [inkAt(text, 1000 + age), age / 1000];
    expect(gap([x, y], [50 + 200 * t, 150 - 200 * Math.sqrt(3) * t + 350 * t * t])).toBeLessThan(0.6);
  }
});

test("drag agrees with stepping the equation of motion", () => {
  let [x, y, vx, vy] = [50, 150, 100, 0];
  for (let i = 0, dt = 1e-5; i < 1e5; i++) {
    [x, y, vx, vy] = [x + vx * dt, y + vy * dt, vx + (-20 - 3 * vx) * dt, vy + (90 - 3 * vy) * dt];
  }
  const end = emit({ speed: 100, angle: 0, drag: 3, gravity: { x: -20, y: 90 } })[0].path(1000);
  expect(gap([end.x, end.y], [x, y])).toBeLessThan(0.01);
});

test("a rate spreads births over the time, and lives keep to their range", () => {
  const particles = emit({ count: undefined, rate: 25, endTime: 3000, life: [200, 300] });
  expect(particles).toHaveLength(50);
  for (const { i, startTime, endTime } of particles) {
    expect(Math.abs(startTime - (1020 + 40 * i))).toBeLessThanOrEqual(20);
    expect(Math.abs(endTime - startTime - 250)).toBeLessThanOrEqual(50);
  }
  expect(emit({ count: 3 }).map(({ startTime }) => startTime)).toEqual([1000, 1000, 1000]);
});

test.each([
  [
    "a box",
    { left: 10, top: 0, right: 20, bottom: 5, x: 99, y: 99 },
    ({ x, y }) => x >= 10 && x <= 20 && y >= 0 && y <= 5,
  ],
  ["a ring", Shape.ring(20, 10).align(7, 5), ({ x, y }) => Math.abs(Math.hypot(x, y) - 15) < 5.1],
  [
    "points",
    new Set([
      { x: 1, y: 2 },
      { x: 2, y: 4 },
    ]),
    ({ x, y }) => y === 2 * x,
  ],
  [
    "a moving place",
    (time, progress) => ({ x: time, y: progress }),
    ({ x, y, startTime }) => Math.abs(startTime - 1000 - x) <= 5 && y <= 1,
  ],
])("particles are born in %s", (_, from, holds) => {
  const particles = emit({ from, count: 60, endTime: 2000, sway: 30 });
  expect(particles.filter(holds)).toHaveLength(60);
  expect(new Set(particles.map(({ x }) => x)).size).toBeGreaterThan(1);
  for (const { x, y, path } of particles) expect(gap(Object.values(path(0)), [x, y])).toBe(0);
});

test("a source with no room, such as the shape of a space, gives none", () => {
  expect([emit({ from: Shape.parse("") }), emit({ from: [] })]).toEqual([[], []]);
});

test("sway stays within its reach", () => {
  const offsets = emit({ count: 20, speed: 0, sway: 8 }).map(({ path }) => Math.abs(path(1700).x - 50));
  expect(Math.max(...offsets)).toBeLessThanOrEqual(8);
  expect(Math.max(...offsets)).toBeGreaterThan(3);
});

test("a seed fixes the particles, and more of them leave the first as they were", () => {
  const angles = (count, seed) => emit({ count }, seed).map(({ angle }) => angle);
  expect(angles(9, 1).slice(0, 4)).toEqual(angles(4, 1));
  expect(angles(4, 2)).not.toEqual(angles(4, 1));
});

test.each([
  [{ count: 1e9 }, /samples limit/],
  [{ count: undefined }, /count or rate/],
  [{ count: -1 }, /0 or more/],
  [{ lifetime: 5 }, /life/],
  [{ speed: [1] }, /\[min, max\]/],
  [{ from: undefined }, /Particles come from/],
])("%j is refused", (options, message) => expect(() => emit(options)).toThrow(message));
