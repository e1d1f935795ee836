import { KirafxError } from "../../base/error.ts";
import type { Bounds } from "../../base/geometry.ts";
import { memo } from "../../base/memo.ts";
import { clamp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import type { Color } from "../../color/color.ts";
import type { Bitmap } from "../../convert/pixels/bitmap.ts";
import { channel, colorOf } from "../../convert/pixels/packed.ts";
import { quantise } from "../../convert/pixels/palette.ts";
import { bitmapOf } from "../../convert/pixels/pixels.ts";
import { resize } from "../../convert/pixels/resize.ts";
import { extentOf } from "./length.ts";
import type { Canvas, Paint, Patch } from "./paint.ts";
import { boundsOf, slice } from "./polygons.ts";
import type { TextureFill } from "./types.ts";

/** How far a channel may change, of 255, for cells to share a colour. Each colour is one more drawing for libass. */
const COLOR_TOLERANCE = 12;
/** The most cells along a side of the picture. */
const MOST_CELLS = 2000;

const ACROSS = { x: 1, y: 0 };
const DOWN = { x: 0, y: 1 };

/** A picture at the size of its cells, in few colours. A clear cell has the label -1. */
interface Cells {
  readonly width: number;
  readonly height: number;
  readonly labels: Int32Array;
  readonly colors: readonly Color[];
}

const unpack = (packed: number): Color => colorOf(packed).withAlpha(channel(packed, 3));
const wrap = (value: number, size: number): number => ((value % size) + size) % size;

function cellsOf(picture: Bitmap, width: number, height: number): Cells {
  const { palette, labels } = quantise(resize(picture, width, height).colors, COLOR_TOLERANCE);
  return { width, height, labels, colors: palette.map(unpack) };
}

/** Cuts an outline along a grid of `side` that starts at the corner of `box`. Like cells in a row stay together. */
function cut({ outline }: Canvas, box: Bounds, side: number, cells: Cells, overlap: number): Patch[] {
  const ink = boundsOf(outline);
  const pieces = new Map<number, (readonly number[])[]>();
  const firstColumn = Math.floor((ink.left - box.left) / side);
  const stopColumn = Math.ceil((ink.right - box.left) / side);
  for (let row = Math.floor((ink.top - box.top) / side); box.top + row * side < ink.bottom; row++) {
    const strip = slice(outline, DOWN, box.top + row * side, box.top + (row + 1) * side + overlap);
    const labelAt = (column: number): number =>
      cells.labels[wrap(row, cells.height) * cells.width + wrap(column, cells.width)];
    for (let start = firstColumn; start < stopColumn; ) {
      const label = labelAt(start);
      let end = start + 1;
      while (end < stopColumn && labelAt(end) === label) end++;
      const run = slice(strip, ACROSS, box.left + start * side, box.left + end * side + overlap);
      if (label >= 0) memo(pieces, label, () => []).push(...run);
      start = end;
    }
  }
  return [...pieces].map(([label, polygons]) => ({ polygons, color: cells.colors[label] }));
}

/** A picture as a fill: square cells, cut to the letters' outline and gathered by colour. */
export function texturePaint(fill: TextureFill): Paint {
  checkOptions(fill, "texture", {
    texture: "any",
    across: ["piece", "line"],
    mode: ["repeat", "stretch"],
    grain: "any",
  });
  const picture = bitmapOf(fill.texture);
  if (picture.colors.length === 0) throw new KirafxError("The texture has no pixels");
  const sizes = new Map<string, Cells>();

  function patches(canvas: Canvas, overlap: number): Patch[] {
    const box = canvas[fill.across ?? "line"];
    const side = Math.max(
      canvas.pixel,
      canvas.size / 100,
      canvas.finest ?? 0,
      extentOf(fill.grain ?? "4%", canvas.size, "A texture's grain"),
    );
    const count = (length: number): number => clamp(Math.ceil(length / side), 1, MOST_CELLS);
    const height = count(box.bottom - box.top);
    const width = count(
      fill.mode === "stretch" ? box.right - box.left : (height * side * picture.width) / picture.height,
    );
    const cells = memo(sizes, `${width},${height}`, () => cellsOf(picture, width, height));
    return cut(canvas, box, side, cells, overlap);
  }

  return { color: unpack(resize(picture, 1, 1).colors[0]), pattern: { patches } };
}
