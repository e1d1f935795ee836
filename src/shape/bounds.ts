import type { Bounds } from "../base/geometry.ts";
import { cubicAt } from "./flatten.ts";
import { CLOSE, COORDS_OF, CUBIC, MOVE, type Path } from "./path.ts";

const NOTHING: Bounds = Object.freeze({ left: 0, top: 0, right: 0, bottom: 0 });

/** The box of points given as x, y, x, y, …; all zeros if there are none. */
export function boundsOfPoints(points: ArrayLike<number>): Bounds {
  if (points.length === 0) return NOTHING;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < points.length; i += 2) {
    left = Math.min(left, points[i]);
    right = Math.max(right, points[i]);
    top = Math.min(top, points[i + 1]);
    bottom = Math.max(bottom, points[i + 1]);
  }
  return { left, top, right, bottom };
}

/** The box of several lists of points; all zeros if there are none. */
export function boundsOfPolygons(polygons: readonly (readonly number[])[]): Bounds {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const polygon of polygons) {
    for (let i = 0; i < polygon.length; i += 2) {
      left = Math.min(left, polygon[i]);
      right = Math.max(right, polygon[i]);
      top = Math.min(top, polygon[i + 1]);
      bottom = Math.max(bottom, polygon[i + 1]);
    }
  }
  return left > right ? NOTHING : { left, top, right, bottom };
}

/** Adds the points at which one coordinate of a cubic turns back. Layout needs this, so it avoids bezier-js's load. */
function addTurns(c: Float64Array, start: number, axis: number, points: number[]): void {
  const i = start + axis;
  const low = Math.min(c[i], c[i + 6]);
  const high = Math.max(c[i], c[i + 6]);
  if (c[i + 2] >= low && c[i + 2] <= high && c[i + 4] >= low && c[i + 4] <= high) return;
  const p = c[i + 2] - c[i];
  const q = c[i + 4] - c[i + 2];
  const r = c[i + 6] - c[i + 4];
  // The roots of (p - 2q + r)t² - 2(p - q)t + p, in the form that stays exact when the first term vanishes.
  const k = p - q + (p < q ? -1 : 1) * Math.sqrt(q * q - p * r);
  for (const t of [k / (p - 2 * q + r), p / k]) {
    if (t > 0 && t < 1) points.push(cubicAt(c, start, t), cubicAt(c, start + 1, t));
  }
}

/** The box of the outline itself, without control points and lone moves; all zeros if nothing is drawn. */
export function pathBounds({ verbs, coords }: Path): Bounds {
  const points: number[] = [];
  for (let v = 0, c = 0; v < verbs.length; v++) {
    const verb = verbs[v];
    c += COORDS_OF[verb];
    if (verb === CLOSE || (verb === MOVE && (v + 1 === verbs.length || verbs[v + 1] === MOVE))) continue;
    points.push(coords[c - 2], coords[c - 1]);
    if (verb !== CUBIC) continue;
    addTurns(coords, c - 8, 0, points);
    addTurns(coords, c - 8, 1, points);
  }
  return boundsOfPoints(points);
}
