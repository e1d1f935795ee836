import type { Point } from "../base/geometry.ts";

/**
 * A 3×3 matrix, row by row. `[a, b, c, d, e, f, g, h, i]` takes (x, y) to
 * ((ax + by + c) / w, (dx + ey + f) / w), where w = gx + hy + i.
 */
export type Matrix = readonly [number, number, number, number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function translation(x: number, y: number): Matrix {
  return [1, 0, x, 0, 1, y, 0, 0, 1];
}

export function scaling(x: number, y: number): Matrix {
  return [x, 0, 0, 0, y, 0, 0, 0, 1];
}

function product(a: Matrix, b: Matrix): Matrix {
  const at = (row: number, column: number): number =>
    a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
  return [at(0, 0), at(0, 1), at(0, 2), at(3, 0), at(3, 1), at(3, 2), at(6, 0), at(6, 1), at(6, 2)];
}

/** The matrix that does each of `steps` in turn, the first one first. */
export function compose(...steps: readonly Matrix[]): Matrix {
  return steps.reduce((done, step) => product(step, done), IDENTITY);
}

/** `matrix` with `origin` in the place of (0, 0). */
export function about(origin: Point, matrix: Matrix): Matrix {
  return compose(translation(-origin.x, -origin.y), matrix, translation(origin.x, origin.y));
}

/** The matrix that undoes this one, or undefined if it flattens the plane. */
export function invert([a, b, c, d, e, f, g, h, i]: Matrix): Matrix | undefined {
  const p = e * i - f * h;
  const q = f * g - d * i;
  const r = d * h - e * g;
  const k = 1 / (a * p + b * q + c * r);
  if (!Number.isFinite(k)) return undefined;
  // biome-ignore format: a matrix reads best in rows
  return [
    p * k, (c * h - b * i) * k, (b * f - c * e) * k,
    q * k, (a * i - c * g) * k, (c * d - a * f) * k,
    r * k, (b * g - a * h) * k, (a * e - b * d) * k,
  ];
}

export function transformPoint(m: Matrix, { x, y }: Point): Point {
  const w = m[6] * x + m[7] * y + m[8];
  return { x: (m[0] * x + m[1] * y + m[2]) / w, y: (m[3] * x + m[4] * y + m[5]) / w };
}
