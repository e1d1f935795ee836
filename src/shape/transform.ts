import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import type { Matrix } from "./matrix.ts";
import { checkCoords, type Path } from "./path.ts";

/** Gives a point's new place, as `[x, y]` or `{ x, y }`. `i` counts the shape's points from 0. */
export type PointMapper = (x: number, y: number, i: number) => readonly number[] | Point;

/** libass holds a point that nears or passes the camera at this share of the camera's distance. */
const NEAREST_DEPTH = 0.1;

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

export function mapPath({ verbs, coords }: Path, mapper: PointMapper): Path {
  const moved = new Float64Array(coords.length);
  for (let k = 0; k < coords.length; k += 2) {
    const to = mapper(coords[k], coords[k + 1], k >> 1);
    const x = Array.isArray(to) ? to[0] : (to as Point | undefined)?.x;
    const y = Array.isArray(to) ? to[1] : (to as Point | undefined)?.y;
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      const gave = `x = ${show(x)}, y = ${show(y)} for the point (${coords[k]}, ${coords[k + 1]})`;
      throw new KirafxError(`The function given to map must return [x, y] or { x, y }, both finite, but gave ${gave}`);
    }
    moved[k] = x;
    moved[k + 1] = y;
  }
  return { verbs, coords: moved };
}
