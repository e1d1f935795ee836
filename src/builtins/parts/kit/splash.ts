import { type Point, type Random, Shape } from "kirafx";
import { arc, lerp } from "./curves.ts";
import { type Field, fieldOf, gridOver, sample } from "./distance-field.ts";
import { levelOutline } from "./level-outline.ts";

/** The grid's step and how far an outline may stray, as fractions of the text's size. */
const STEP = 1 / 56;
const TOLERANCE = 1 / 260;

/** The lesser of two distances, rounded off where they are within `reach`: two liquids that run together. */
function joined(a: number, b: number, reach: number): number {
  const near = Math.max(0, reach - Math.abs(a - b)) / reach;
  return Math.min(a, b) - (near * near * reach) / 4;
}

/** One arm of a splash: a neck that thins on its way out, and ends in a bead. */
function armOf(angle: number, length: number, root: number, bead: number): Field {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return (x, y) => {
    const out = x * cos + y * sin;
    const aside = (y * cos - x * sin) ** 2;
    const along = Math.max(0, Math.min(length, out));
    const neck = Math.sqrt((out - along) ** 2 + aside) - lerp(root, bead * 0.2, along / length);
    return joined(neck, Math.sqrt((out - length) ** 2 + aside) - bead, bead);
  };
}

/** The blot that a drop leaves, about (0, 0): a pool with beaded arms, and specks beyond them. It reaches about `radius`. */
export function splashOf(radius: number, random: Random): Shape {
  const count = random.integer(9, 12);
  const turnOf = (i: number): number => (2 * Math.PI * (i + random.uniform(-0.4, 0.4))) / count;
  const arms = Array.from({ length: count }, (_, i) => {
    const length = radius * lerp(0.52, 1.05, random.next() ** 1.6);
    return armOf(turnOf(i), length, radius * random.uniform(0.1, 0.2), radius * random.uniform(0.05, 0.11));
  });
  const field: Field = (x, y) =>
    arms.reduce((least, arm) => joined(least, arm(x, y), radius * 0.1), Math.hypot(x, y) - radius * 0.44);
  const grid = gridOver({ left: 0, top: 0, right: 0, bottom: 0 }, radius * 1.3, radius / 36);
  const specks = Array.from({ length: count }, (_, i) => {
    const width = radius * lerp(0.04, 0.12, random.next() ** 2);
    const speck = Shape.ellipse(width * 1.4, width).move(radius * random.uniform(0.95, 1.3), 0);
    return speck.rotate((turnOf(i) * 180) / Math.PI);
  });
  return levelOutline(sample(field, grid), grid, 0, radius / 150)
    .union(specks)
    .simplify(radius / 150);
}

/** A blot and the letters that bleed out of it. */
export interface Bleeding {
  readonly letters: Shape;
  /** The blot in its place, and the points where drops landed in it. */
  readonly blot: Shape;
  readonly sources: readonly Point[];
}

/**
 * Gives the ink at any fraction of the way from a blot to letters. A ragged front runs out from the sources and fills the
 * strokes that it passes, swollen at first. Meanwhile the blot drains, from its thinnest parts inwards.
 */
export function bleed({ letters, blot, sources }: Bleeding, size: number, random: Random): (t: number) => Shape {
  const grid = gridOver(Shape.concat([letters, blot]).bounds(), size * 0.1, size * STEP);
  const strokes = sample(fieldOf(letters, size * 0.1, size * STEP), grid);
  const pool = sample(fieldOf(blot, size * 0.1, size * STEP), grid);
  const grain = sample((x, y) => random.noise((7 * x) / size, (7 * y) / size), grid);
  const nearest: Field = (x, y) => Math.sqrt(Math.min(...sources.map((at) => (x - at.x) ** 2 + (y - at.y) ** 2)));
  const away = sample(nearest, grid).map((distance, at) => distance + grain[at] * size * 0.09);
  const furthest = away.reduce((most, distance, at) => (strokes[at] < 0 ? Math.max(most, distance) : most), 0);
  const deepest = -pool.reduce((least, distance) => Math.min(least, distance), 0);
  return (t) => {
    const front = lerp(size * 0.12, furthest + size * 0.03, t);
    const drained = deepest * 1.15 * t ** 2.4;
    const swell = size * 0.035 * (1 - t);
    const reach = size * (0.002 + 0.06 * arc(t));
    const values = strokes.map((distance, at) => {
      const stroke = Math.max(distance - swell * (1 + grain[at]), away[at] - front);
      return joined(stroke, pool[at] + drained, reach);
    });
    return levelOutline(values, grid, 0, size * TOLERANCE);
  };
}
