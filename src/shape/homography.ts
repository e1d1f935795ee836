import type { Point, Quad } from "../base/geometry.ts";
import { compose, invert, type Matrix } from "./matrix.ts";

/** Twice the signed area of a triangle; positive when it runs clockwise on screen. */
function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Whether a flat rectangle can look like this: every corner turns the same way. */
export function isConvex(quad: Quad): boolean {
  const turns = quad.map((corner, i) => turn(corner, quad[(i + 1) % 4], quad[(i + 2) % 4]));
  return turns.every((value) => value > 0) || turns.every((value) => value < 0);
}

/** The perspective that takes the unit square to a convex quad. */
function fromUnitSquare([a, b, c, d]: Quad): Matrix {
  // A corner's depth is in proportion to the area of the triangle that the other three make.
  const depthB = turn(a, c, d) / turn(b, c, d);
  const depthD = turn(a, b, c) / turn(b, c, d);
  // biome-ignore format: a matrix reads best in rows
  return [
    b.x * depthB - a.x, d.x * depthD - a.x, a.x,
    b.y * depthB - a.y, d.y * depthD - a.y, a.y,
    depthB - 1, depthD - 1, 1,
  ];
}

/** The perspective that takes each corner of `from` to that of `to`; undefined unless both are convex. */
export function homography(from: Quad, to: Quad): Matrix | undefined {
  const back = isConvex(from) && isConvex(to) ? invert(fromUnitSquare(from)) : undefined;
  return back && compose(back, fromUnitSquare(to));
}
