import { type Point, Shape } from "kirafx";

/** A line through some points as a filled shape. `widthAt` is given how far along the list a point is, from 0 to 1. */
export function taperedLine(points: readonly Point[], widthAt: (fraction: number) => number): Shape {
  const side = (sign: number): Point[] =>
    points.map((point, i) => {
      const before = points[i - 1] ?? point;
      const after = points[i + 1] ?? point;
      const length = Math.hypot(after.x - before.x, after.y - before.y) || 1;
      const reach = (sign * widthAt(i / (points.length - 1))) / 2 / length;
      return { x: point.x - (after.y - before.y) * reach, y: point.y + (after.x - before.x) * reach };
    });
  return Shape.fromPoints([...side(1), ...side(-1).reverse()]);
}
