import { expect } from "vitest";
import { Convert } from "../../src/convert/index.ts";
import { distanceTo, expectNear, windingAt } from "./helpers.ts";

/** Checks the halo of a character against the distances of points from its outline. */
export function expectHalo(char, distance) {
  const glyph = Convert.textToShape(char);
  const grown = glyph.offset(distance);
  const halo = grown.difference(glyph);
  expect(halo.area(), char.text).toBeGreaterThan(3 * distance * distance);
  expectNear(halo.area(), grown.area() - glyph.area(), 0.02 * glyph.length());
  expect(glyph.offset(-distance / 4).area(), char.text).toBeLessThan(glyph.area());
  const outline = glyph.flatten();
  const { left, top, right, bottom } = grown.bounds();
  for (let i = 1; i <= 12; i++) {
    const [x, y] = [left + ((i * 0.754877) % 1) * (right - left), top + ((i * 0.56984) % 1) * (bottom - top)];
    const gap = distanceTo(outline, x, y);
    if (gap < 0.05 || Math.abs(gap - distance) < 0.05) continue;
    expect(halo.contains(x, y), char.text).toBe(gap < distance && windingAt(outline, x, y) === 0);
  }
}
