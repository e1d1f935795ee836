import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import type { Matrix } from "./matrix.ts";
import { checkCoords, type Path } from "./path.ts";

/** Gives a point's new place, as `[x, y]` or `{ x, y }`. `i` counts the shape's points from 0. */
export type PointMapper = (x: number, y: number, i: number) => readonly number[] | Point;

/**
 * A point that nears or passes the camera is held at this fraction of the camera's distance, so that it stays finite.
 */
const NEAREST_DEPTH = 0.01;

/**
 * Applies `matrix` to every point. Like libass, it projects a curve by its control points.
 * With `nearest`, w never falls below it.
 */
export function transformPath({ verbs, coords }: Path, matrix: Matrix, nearest = -Infinity): Path {
  const [a, b, c, d, e, f, g, h, i] = matrix;
  const moved = new Float64Array(coords.length);
  for (let k = 0; k < coords.length; k += 2) {
    const x = coords[k];
    const y = coords[k + 1];
    const w = Math.max(nearest, g * x + h * y + i);
    moved[k] = (a * x + b * y + c) / w;
    moved[k + 1] = (d * x + e * y + f) / w;
  }
  return { verbs, coords: checkCoords(moved) };
}

/** Applies a matrix made with `rotationMatrix`, keeping points in front of the camera. */
export function projectPath(path: Path, matrix: Matrix): Path {
  return transformPath(path, matrix, NEAREST_DEPTH);
}

/** As `projectPath`, for one point. */
export function projectPoint({ x, y }: Point, [a, b, c, d, e, f, g, h, i]: Matrix): Point {
  const w = Math.max(NEAREST_DEPTH, g * x + h * y + i);
  return { x: (a * x + b * y + c) / w, y: (d * x + e * y + f) / w };
}

/** Calls a user's function for one point, checks its answer and stores it at `into[at]` and `into[at + 1]`. */
export function mapPoint(mapper: PointMapper, x: number, y: number, into: Float64Array, at: number): void {
  const to = mapper(x, y, at >> 1);
  const toX = Array.isArray(to) ? to[0] : (to as Point | undefined)?.x;
  const toY = Array.isArray(to) ? to[1] : (to as Point | undefined)?.y;
  if (!Number.isFinite(toX) || !Number.isFinite(toY)) throw badPoint(x, y, toX, toY);
  into[at] = toX;
  into[at + 1] = toY;
}

function badPoint(x: number, y: number, toX: unknown, toY: unknown): KirafxError {
  const gave = `x = ${show(toX)}, y = ${show(toY)} for the point (${x}, ${y})`;
  return new KirafxError(`A function that moves points must return [x, y] or { x, y }, both finite, but gave ${gave}`);
}

export function mapPath({ verbs, coords }: Path, mapper: PointMapper): Path {
  const moved = new Float64Array(coords.length);
  for (let k = 0; k < coords.length; k += 2) mapPoint(mapper, coords[k], coords[k + 1], moved, k);
  return { verbs, coords: moved };
}
