import { checkPoints } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import { clamp, lerp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { trackOf } from "../measure/track.ts";
import type { Path } from "../path.ts";
import { warpPath } from "./adaptive.ts";
import { frameOf, type WarpOptions } from "./frame.ts";

/** Where a point of the box goes. `u` is the fraction of the way across it, and `v` down it. */
export type Surface = (u: number, v: number) => Point;

/**
 * The Catmull-Rom spline through `count` evenly spaced values, at `fraction` of its way. Three values give a parabola.
 */
function spline(value: (i: number) => number, count: number, fraction: number): number {
  if (count === 2) return lerp(value(0), value(1), fraction);
  const i = clamp(Math.floor(fraction * (count - 1)), 0, count - 2);
  const t = fraction * (count - 1) - i;
  const b = value(i);
  const c = value(i + 1);
  const a = i > 0 ? value(i - 1) : 3 * (b - c) + value(i + 2);
  const d = i + 2 < count ? value(i + 2) : 3 * (c - b) + a;
  return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2;
}

/** The smooth surface through rows of points. */
export function gridSurface(grid: readonly (readonly Point[])[]): Surface {
  const columns = grid.map((row, i) => checkPoints(row, `grid[${i}]`).length);
  if (grid.length < 2 || columns[0] < 2 || columns.some((count) => count !== columns[0])) {
    throw new KirafxError("An envelope's grid needs 2 or more rows, all with the same number of points, 2 or more");
  }
  const at = (axis: "x" | "y", u: number, v: number): number =>
    spline((row) => spline((column) => grid[row][column][axis], columns[0], u), grid.length, v);
  return (u, v) => ({ x: at("x", u, v), y: at("y", u, v) });
}

/** The surface of straight lines from one curve to another. */
export function ruledSurface(top: Path, bottom: Path): Surface {
  const tracks = [trackOf(top), trackOf(bottom)];
  return (u, v) => {
    const [a, b] = tracks.map((track) => track.at(u * track.length));
    return { x: lerp(a.x, b.x, v), y: lerp(a.y, b.y, v) };
  };
}

export function envelopePath(path: Path, surface: Surface, options: WarpOptions): Path {
  const { left, top, right, bottom } = frameOf(path, checkOptions(options, "envelope", ["box", "tolerance"]));
  return warpPath(path, (x, y) => surface((x - left) / (right - left), (y - top) / (bottom - top)), options.tolerance);
}
