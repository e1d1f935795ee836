import type { Bounds, Point } from "../../base/geometry.ts";
import { sinCos } from "../../shape/projection.ts";
import { keepHalf } from "../../shape/shatter/half-plane.ts";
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

/** The part of some contours whose distance along a direction is between `from` and `to`. Either may be infinite. */
export function slice(polygons: Polygons, { x, y }: Point, from: number, to: number): Polygons {
  const slices: (readonly number[])[] = [];
  for (const polygon of polygons) {
    const before = to === Infinity ? polygon : keepHalf(polygon, x, y, to);
    const between = from === -Infinity ? before : keepHalf(before, -x, -y, -from);
    if (between.length >= 6) slices.push(between);
  }
  return slices;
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
