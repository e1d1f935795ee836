import { finite, KirafxError, show } from "../base/error.ts";
import type { Bounds, Point } from "../base/geometry.ts";
import type { Path } from "./path.ts";

export function positive(value: number, name: string): number {
  if (finite(value, name) > 0) return value;
  throw new KirafxError(`${name} must be more than 0, not ${value}`);
}

export function notNegative(value: number, name: string): number {
  if (finite(value, name) >= 0) return value;
  throw new KirafxError(`${name} must be 0 or more, not ${value}`);
}

export function wholeNumber(value: number, name: string, least: number, most = Infinity): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
  throw new KirafxError(`${name} must be a whole number, ${range}, not ${show(value)}`);
}

export function checkPoint(point: Point, name: string): Point {
  if (Number.isFinite(point?.x) && Number.isFinite(point.y)) return point;
  throw new KirafxError(`${name} must be a point such as { x: 10, y: 20 }, with finite numbers`);
}

export function checkPoints(points: readonly Point[], name: string): readonly Point[] {
  if (!Array.isArray(points)) throw new KirafxError(`${name} must be an array of points, not ${show(points)}`);
  for (const [i, point] of points.entries()) checkPoint(point, `${name}[${i}]`);
  return points;
}

export function checkBounds(bounds: Bounds, name: string): Bounds {
  for (const edge of ["left", "top", "right", "bottom"] as const) finite(bounds?.[edge], `${name}.${edge}`);
  return bounds;
}

export function checkFunction<T>(value: T, name: string): T {
  if (typeof value === "function") return value;
  throw new KirafxError(`${name} must be a function, not ${show(value)}`);
}

export { checkOptions } from "../base/options.ts";

interface HasPath {
  readonly path: Path;
}

/** The path of a user's shape. It looks at the data, not the class, so a shape from a second copy of kirafx will do. */
export function pathOf(shape: HasPath, name: string): Path {
  if (shape?.path?.coords instanceof Float64Array) return shape.path;
  const hint = typeof shape === "string" ? "Read a drawing with Shape.parse" : "For text, use Convert.textToShape";
  throw new KirafxError(`${name} must be a Shape, not ${show(shape)}. ${hint}`);
}

export function pathsOf(shapes: HasPath | readonly HasPath[], name: string): Path[] {
  return Array.isArray(shapes)
    ? shapes.map((shape, i) => pathOf(shape, `${name}[${i}]`))
    : [pathOf(shapes as HasPath, name)];
}
