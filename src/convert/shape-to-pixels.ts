import { checkOptions } from "../base/options.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { Color, type ColorLike } from "../color/color.ts";
import { pathOf } from "../shape/arguments.ts";
import type { Path } from "../shape/path.ts";
import { rasterise } from "../shape/raster/coverage.ts";
import type { Shape } from "../shape/shape.ts";
import { clearBitmap, paint, toList } from "./pixels/bitmap.ts";
import { pack } from "./pixels/packed.ts";
import { Pixels } from "./pixels/pixels.ts";

/** Options for `Convert.shapeToPixels`. */
export interface ShapeToPixelsOptions {
  /** The colour of the pixels. Default white. */
  readonly color?: ColorLike;
}

/** The pixels of paths painted one over another. */
export function paintPaths(layers: readonly { readonly path: Path; readonly color: Color }[]): Pixels {
  const inked = layers
    .map(({ path, color }) => ({ coverage: rasterise(path), color }))
    .filter(({ coverage }) => coverage.width > 0);
  let [left, top, right, bottom] = inked.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  for (const { coverage } of inked) {
    [left, right] = [Math.min(left, coverage.left), Math.max(right, coverage.left + coverage.width)];
    [top, bottom] = [Math.min(top, coverage.top), Math.max(bottom, coverage.top + coverage.height)];
  }
  const bitmap = clearBitmap({ left, top, width: right - left, height: bottom - top }, "the shape's box");
  for (const { coverage, color } of inked) {
    spend(2 * coverage.values.length);
    paint(bitmap, coverage, pack(color.r, color.g, color.b, color.alpha));
  }
  return new Pixels(toList(bitmap));
}

/**
 * The pixels that a shape covers, in its own coordinates. Each one's alpha is the exact part of it left uncovered.
 * @example
 * Convert.shapeToPixels(Shape.star(5, 12, 30));
 */
export function shapeToPixels(shape: Shape, options: ShapeToPixelsOptions = {}): Pixels {
  const { color = "#fff" } = checkOptions(options, "shapeToPixels", ["color"]);
  const layer = { path: pathOf(shape, "The argument of shapeToPixels"), color: Color.from(color) };
  return withWorkLimit({ name: "shapeToPixels", advice: "scale the shape down" }, () => paintPaths([layer]));
}
