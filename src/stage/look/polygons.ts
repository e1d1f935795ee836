import type { Bounds, Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { spend } from "../../base/work.ts";
import { sinCos } from "../../shape/projection.ts";

import type { Polygons } from "./paint.ts";

/** One step in a direction that is given as `\frz` gives it: 0 is right and 90 is up. */
export function directionOf(degrees: number): Point {
  const [sin, cos] = sinCos(degrees);
  return { x: cos, y: 0 - sin };
}

/** The least and the greatest distance of a box's points along a direction. */
export function rangeAlong({ left, top, right, bottom }: Bounds, { x, y }: Point): { from: number; to: number } {
  return {
    from: Math.min(left * x, right * x) + Math.min(top * y, bottom * y),
    to: Math.max(left * x, right * x) + Math.max(top * y, bottom * y),
  };
}

/** A stretch of a contour on the kept side of a cut, and where along the cut it comes in and goes out. */
interface Arc {
  readonly points: readonly number[];
  readonly entry: number;
  readonly exit: number;
}

/** The stretches of a contour where ax + by ≤ c. `outside` is the index of a point's x that is not there. */
function arcsOf(polygon: readonly number[], a: number, b: number, c: number, outside: number): Arc[] {
  const arcs: Arc[] = [];
  const along = (points: readonly number[], i: number): number => a * points[i + 1] - b * points[i];
  let points: number[] = [];
  for (let step = 0, i = outside; step < polygon.length; step += 2) {
    const next = (i + 2) % polygon.length;
    const from = a * polygon[i] + b * polygon[i + 1] - c;
    const to = a * polygon[next] + b * polygon[next + 1] - c;
    if (from <= 0 !== to <= 0) {
      const t = from / (from - to);
      points.push(lerp(polygon[i], polygon[next], t), lerp(polygon[i + 1], polygon[next + 1], t));
    }
    if (to <= 0) points.push(polygon[next], polygon[next + 1]);
    else if (points.length > 0) {
      arcs.push({ points, entry: along(points, 0), exit: along(points, points.length - 2) });
      points = [];
    }
    i = next;
  }
  return arcs;
}

/**
 * The part of some contours where ax + by ≤ c. Along the cut, the nth way out is joined to the nth way in, so no edge runs
 * across a gap or a hole. Such edges would cancel out, but not once their ends are rounded: they would show as hairlines.
 */
function keepSide(polygons: Polygons, a: number, b: number, c: number): Polygons {
  const kept: (readonly number[])[] = [];
  const arcs: Arc[] = [];
  for (const polygon of polygons) {
    spend(8 + 1.5 * polygon.length);
    let outside = 0;
    while (outside < polygon.length && a * polygon[outside] + b * polygon[outside + 1] <= c) outside += 2;
    if (outside === polygon.length) kept.push(polygon);
    else arcs.push(...arcsOf(polygon, a, b, c, outside));
  }
  const byEntry = arcs.toSorted((first, second) => first.entry - second.entry);
  const following = new Map(
    arcs.toSorted((first, second) => first.exit - second.exit).map((arc, i) => [arc, byEntry[i]]),
  );
  for (const first of arcs) {
    let points: number[] = [];
    for (let arc = first, next = following.get(arc); next; arc = next, next = following.get(arc)) {
      points = points.concat(arc.points);
      following.delete(arc);
    }
    if (points.length >= 6) kept.push(points);
  }
  return kept;
}

/** The part of some contours whose distance along a direction is between `from` and `to`. Either may be infinite. */
export function slice(polygons: Polygons, { x, y }: Point, from: number, to: number): Polygons {
  const before = to === Infinity ? polygons : keepSide(polygons, x, y, to);
  return from === -Infinity ? before : keepSide(before, -x, -y, -from);
}

/** The box round some contours. */
export function boundsOf(polygons: Polygons): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const points of polygons) {
    for (let i = 0; i < points.length; i += 2) {
      box.left = Math.min(box.left, points[i]);
      box.right = Math.max(box.right, points[i]);
      box.top = Math.min(box.top, points[i + 1]);
      box.bottom = Math.max(box.bottom, points[i + 1]);
    }
  }
  return box.left <= box.right ? box : { left: 0, top: 0, right: 0, bottom: 0 };
}
