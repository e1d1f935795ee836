import { notNegative, positive } from "../base/arguments.ts";
import { KirafxError } from "../base/error.ts";
import { checkOptions } from "../base/options.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { fromPolylines } from "../shape/flatten.ts";
import { areaOf, type Ring, tidy } from "../shape/pathfinder/rings.ts";
import { simplifyPath } from "../shape/refine/simplify.ts";
import { Shape } from "../shape/shape.ts";
import type { ImageInput } from "./image/decode.ts";
import { type MaskInside, maskValues, usualInside } from "./image/mask.ts";
import { cellOf, type Grid } from "./pixels/bitmap.ts";
import { outlinesOf, type Side, WAY_X, WAY_Y } from "./pixels/outlines.ts";
import { bitmapOf, Pixels } from "./pixels/pixels.ts";

/** How `Convert.traceMask` finds and draws the outline. */
export interface TraceMaskOptions {
  /** The parts of the mask to outline. Default `"opaque"`, or `"light"` for an image with no transparency. */
  readonly inside?: MaskInside;
  /** How opaque, light or dark a pixel must be to be inside, between 0 and 1. Default 0.5. */
  readonly threshold?: number;
  /** How far, in pixels, the curves may stray from the mask's edge. More gives fewer points. Default 0.4. */
  readonly tolerance?: number;
  /** Specks and holes of no more than this many square pixels are left out. Default 2. */
  readonly minArea?: number;
  /** False gives straight edges only. Default true. */
  readonly curves?: boolean;
}

/** Whether two straight stretches meet after side `i`, which no smooth curve's staircase does. */
function isSquareCorner(sides: readonly Side[], i: number): boolean {
  const way = (step: number): number => sides[(i + step + sides.length) % sides.length].way;
  return way(0) !== way(1) && way(-2) === way(0) && way(-1) === way(0) && way(2) === way(1) && way(3) === way(1);
}

/** Marching squares: the points at which the mask passes the threshold, between the centres of neighbouring pixels. */
function ringAlong(sides: readonly Side[], grid: Grid, values: Float32Array, threshold: number): Ring {
  spend(300 + 100 * sides.length);
  const points = sides.map(({ x, y, way }) => {
    const outX = WAY_X[(way + 3) % 4];
    const outY = WAY_Y[(way + 3) % 4];
    const inner = values[y * grid.width + x];
    const beyond = cellOf(grid, grid.left + x + outX, grid.top + y + outY);
    const crossing = (inner - threshold) / (inner - (beyond < 0 ? 0 : values[beyond]));
    const reach = beyond < 0 ? Math.min(crossing, 0.5) : crossing;
    return [grid.left + x + 0.5 + outX * reach, grid.top + y + 0.5 + outY * reach];
  });
  // Left to itself it would cut every square corner off.
  return points.flatMap(([x, y], i) => {
    if (!isSquareCorner(sides, i)) return [x, y];
    const [nextX, nextY] = points[(i + 1) % points.length];
    return sides[i].way % 2 ? [x, y, x, nextY] : [x, y, nextX, y];
  });
}

/**
 * The outline of a mask as curves, in the mask's own coordinates. Soft edges place it to a fraction of a pixel.
 * @example
 * const logo = Convert.traceMask("logo.png", { inside: "dark" });
 */
export function traceMask(mask: ImageInput | Pixels, options: TraceMaskOptions = {}): Shape {
  checkOptions(options, "traceMask", ["inside", "threshold", "tolerance", "minArea", "curves"]);
  const { threshold = 0.5, tolerance = 0.4, minArea = 2, curves } = options;
  if (positive(threshold, "threshold") > 1) throw new KirafxError(`threshold must be from 0 to 1, not ${threshold}`);
  notNegative(minArea, "minArea");
  return withWorkLimit({ name: "traceMask", advice: "give a smaller or smoother mask, or a larger tolerance" }, () => {
    const bitmap = bitmapOf(mask);
    const values = maskValues(bitmap, options.inside ?? usualInside(bitmap, !(mask instanceof Pixels)));
    spend(values.length);
    const labels = new Int32Array(values.length).map((_, i) => (values[i] >= threshold ? 0 : -1));
    const rings = Array.from(outlinesOf(labels, bitmap.width), ({ sides }) =>
      ringAlong(sides, bitmap, values, threshold),
    );
    const outlines = tidy(rings.filter((ring) => areaOf(ring) > minArea)).map((points) => ({ points, closed: true }));
    return new Shape(simplifyPath(fromPolylines(outlines), tolerance, { curves }));
  });
}
