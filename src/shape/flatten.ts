import { checkLimit } from "../base/limits.ts";
import { spend } from "../base/work.ts";
import { CLOSE, CUBIC, LINE, type Path, PathBuilder } from "./path.ts";

/** How far, in pixels, a result may stray from the true curve by default: too little to see. */
export const DEFAULT_TOLERANCE = 0.02;

/** A contour of straight edges. A closed one does not repeat its first point at the end. */
export interface Polyline {
  /** x, y, x, y, … */
  readonly points: number[];
  readonly closed: boolean;
}

/** How many even steps of t keep the chords of the cubic at `c[i]`…`c[i + 7]` within `tolerance` (Wang's bound). */
export function cubicSteps(c: ArrayLike<number>, i: number, tolerance: number): number {
  const first = (c[i] - 2 * c[i + 2] + c[i + 4]) ** 2 + (c[i + 1] - 2 * c[i + 3] + c[i + 5]) ** 2;
  const second = (c[i + 2] - 2 * c[i + 4] + c[i + 6]) ** 2 + (c[i + 3] - 2 * c[i + 5] + c[i + 7]) ** 2;
  return Math.max(1, Math.ceil(Math.sqrt((0.75 * Math.sqrt(Math.max(first, second))) / tolerance)));
}

/** One coordinate, at `t`, of the cubic whose values are `c[i]`, `c[i + 2]`, `c[i + 4]` and `c[i + 6]`. */
export function cubicAt(c: ArrayLike<number>, i: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * c[i] + 3 * t * c[i + 2]) + t * t * (3 * s * c[i + 4] + t * c[i + 6]);
}

/** The contours of `path` with curves turned into straight edges. Lone moves are left out. */
export function toPolylines({ verbs, coords }: Path, tolerance = DEFAULT_TOLERANCE): Polyline[] {
  const polylines: Polyline[] = [];
  let total = 0;
  spend(2 * coords.length);
  for (let v = 0, c = 0; v < verbs.length; c += 2) {
    const points = [coords[c], coords[c + 1]];
    for (v++; v < verbs.length && (verbs[v] === LINE || verbs[v] === CUBIC); v++) {
      if (verbs[v] === CUBIC) {
        const steps = cubicSteps(coords, c, tolerance);
        total += steps;
        checkLimit("drawingPoints", total, "Points in the flattened shape");
        spend(10 * steps);
        for (let k = 1; k < steps; k++) points.push(cubicAt(coords, c, k / steps), cubicAt(coords, c + 1, k / steps));
        c += 4;
      }
      c += 2;
      points.push(coords[c], coords[c + 1]);
    }
    const closed = v < verbs.length && verbs[v] === CLOSE;
    if (closed) v++;
    if (closed && points.length > 4 && coords[c] === points[0] && coords[c + 1] === points[1]) points.length -= 2;
    spend(20);
    if (points.length > 2) polylines.push({ points, closed });
  }
  return polylines;
}

export function fromPolylines(polylines: Iterable<Polyline>): Path {
  const builder = new PathBuilder();
  for (const { points, closed } of polylines) builder.polygon(points, closed);
  return builder.build();
}
