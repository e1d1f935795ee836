import type { Bounds } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import type { Coverage } from "../../shape/raster/coverage.ts";
import { CLEAR, over, withOpacity } from "./packed.ts";

/** Where a grid of pixels starts, and how many it has across and down. */
export interface Grid {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A packed colour for every pixel of a grid, row by row. */
export interface Bitmap extends Grid {
  readonly colors: Int32Array;
}

/** A list of pixels: their places and packed colours. */
export interface PixelList {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly colors: Int32Array;
  /** The whole picture that they were taken from, with its clear margins, which a texture or mask keeps. */
  readonly frame?: Grid;
}

export function newList(length: number): PixelList {
  return { xs: new Float64Array(length), ys: new Float64Array(length), colors: new Int32Array(length) };
}

/** Throws if the grid is past the `rasterArea` limit. `what` names it: "the canvas". */
export function checkGrid({ width, height }: Pick<Grid, "width" | "height">, what: string): void {
  checkLimit("rasterArea", width * height, `Pixels in ${what} (${width} by ${height})`);
}

export function clearBitmap({ left, top, width, height }: Grid, what: string): Bitmap {
  checkGrid({ width, height }, what);
  spend(width * height);
  return { left, top, width, height, colors: new Int32Array(width * height).fill(CLEAR) };
}

/** The box round the pixels' squares; all zeros if there are none. */
export function boundsOfList({ xs, ys }: PixelList): Bounds {
  let [left, top, right, bottom] = xs.length ? [xs[0], ys[0], xs[0], ys[0]] : [0, 0, -1, -1];
  for (let i = 0; i < xs.length; i++) {
    left = Math.min(left, xs[i]);
    right = Math.max(right, xs[i]);
    top = Math.min(top, ys[i]);
    bottom = Math.max(bottom, ys[i]);
  }
  return { left, top, right: right + 1, bottom: bottom + 1 };
}

/** The smallest grid that holds the pixels. */
export function gridOf(list: PixelList): Grid {
  const { left, top, right, bottom } = boundsOfList(list);
  return { left, top, width: Math.round(right - left), height: Math.round(bottom - top) };
}

/** The index of the grid's pixel that is nearest to the one at (x, y), or -1 if that is outside. */
export function cellOf({ left, top, width, height }: Grid, x: number, y: number): number {
  const column = Math.round(x - left);
  const row = Math.round(y - top);
  return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
}

/** The pixels painted in their order, each on the nearest place of the grid. */
export function toBitmap(list: PixelList, grid: Grid = list.frame ?? gridOf(list)): Bitmap {
  const bitmap = clearBitmap(grid, "the box round the pixels");
  for (let i = 0; i < list.xs.length; i++) {
    const cell = cellOf(grid, list.xs[i], list.ys[i]);
    if (cell >= 0) bitmap.colors[cell] = over(list.colors[i], bitmap.colors[cell]);
  }
  return bitmap;
}

/** The pixels of a bitmap row by row, without the wholly clear ones unless `keepClear`. */
export function toList({ left, top, width, height, colors }: Bitmap, keepClear = false): PixelList {
  const most = keepClear ? 255 : 254;
  let count = 0;
  for (let i = 0; i < colors.length; i++) if (colors[i] >>> 24 <= most) count++;
  spend(colors.length / 2 + 5 * count);
  const list = newList(count);
  for (let y = 0, cell = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      if (colors[cell] >>> 24 > most) continue;
      list.xs[i] = left + x;
      list.ys[i] = top + y;
      list.colors[i++] = colors[cell];
    }
  }
  return list;
}

/** As `toList`, but the list remembers the bitmap's whole box. */
export function toFramedList(bitmap: Bitmap, keepClear = false): PixelList {
  const { left, top, width, height } = bitmap;
  return { ...toList(bitmap, keepClear), frame: { left, top, width, height } };
}

/** Paints a packed colour through coverage that lies within the bitmap. */
export function paint(bitmap: Bitmap, { left, top, width, height, values }: Coverage, color: number): void {
  const { colors } = bitmap;
  const opacity = 1 - (color >>> 24) / 255;
  for (let y = 0, i = 0; y < height; y++) {
    let cell = (top + y - bitmap.top) * bitmap.width + left - bitmap.left;
    for (let x = 0; x < width; x++, i++, cell++) {
      if (values[i] > 0.001) colors[cell] = over(withOpacity(color, values[i] * opacity), colors[cell]);
    }
  }
}
