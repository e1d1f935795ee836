import { KirafxError, show } from "./error.ts";
import type { Bounds, Point } from "./geometry.ts";

/** Returns `value` if it is a finite number, else throws an error that calls it `name`. */
export function finite(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new KirafxError(`${name} must be a finite number, not ${show(value)}`);
}

/** Returns `value` if it is a string, else throws an error that calls it `name`. */
export function checkString(value: string, name: string): string {
  if (typeof value === "string") return value;
  throw new KirafxError(`${name} must be a string, not ${show(value)}`);
}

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
