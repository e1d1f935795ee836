import { notNegative } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { choose } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { spend } from "../../base/work.ts";
import type { Color } from "../../color/color.ts";
import { PathBuilder } from "../../shape/path.ts";
import { Shape } from "../../shape/shape.ts";
import type { Bitmap } from "./bitmap.ts";
import { outlinesOf } from "./outlines.ts";
import { CLEAR, channel, colorOf, pack } from "./packed.ts";
import { quantise } from "./palette.ts";

/** How `Pixels.merge` joins like pixels. */
export interface MergePixelsOptions {
  /** A drawing for each run along a row, for each rectangle, or (the default) for all the pixels of one colour. */
  readonly into?: "runs" | "rectangles" | "colors";
  /** How far the red, green, blue or alpha of a pixel may change, from 0 to 255. Default 0. */
  readonly tolerance?: number;
}

/** Pixels merged into one drawing, to be written with `\an7\bord0\shad0`. */
export interface PixelDrawing {
  /** Where to put the drawing: the top left corner of its pixels' box. */
  readonly x: number;
  /** See `x`. */
  readonly y: number;
  /** The pixels' squares, measured from `x` and `y`. */
  readonly shape: Shape;
  /** An opaque colour. */
  readonly color: Color;
  /** From 0 (opaque) to 255 (clear). */
  readonly alpha: number;
}

function drawingOf(x: number, y: number, shape: Shape, color: number): PixelDrawing {
  return { x, y, shape, color: colorOf(color), alpha: color >>> 24 };
}

/** Each channel's lowest and highest value in a patch of pixels, as two packed colours. */
class Spread {
  private low = -1;
  private high = 0;

  constructor(private readonly tolerance: number) {}

  /** Takes in the pixels from `start` up to `end` if one colour can still stand for all. */
  admit(colors: Int32Array, start: number, end: number): boolean {
    spend(3 + 2 * (end - start));
    let low = 0;
    let high = 0;
    for (let c = 0; c < 4; c++) {
      let least = channel(this.low, c);
      let most = channel(this.high, c);
      for (let i = start; i < end; i++) {
        least = Math.min(least, channel(colors[i], c));
        most = Math.max(most, channel(colors[i], c));
        if (colors[i] >>> 24 === 255 || most - least > 2 * this.tolerance) return false;
      }
      low |= least << (8 * c);
      high |= most << (8 * c);
    }
    this.low = low;
    this.high = high;
    return true;
  }

  middle(): number {
    const mean = (c: number): number => (channel(this.low, c) + channel(this.high, c)) >> 1;
    return pack(mean(0), mean(1), mean(2), mean(3));
  }
}

/** Grows a rectangle from each pixel not yet taken: first as far right as it can, then down, to `tallest` rows. */
function intoRectangles(bitmap: Bitmap, tolerance: number, tallest: number): PixelDrawing[] {
  const { left, top, width, height } = bitmap;
  spend(width * height);
  const free = bitmap.colors.slice();
  const shapes = new Map<number, Shape>();
  const drawings: PixelDrawing[] = [];
  for (let cell = 0; cell < free.length; cell++) {
    if (free[cell] >>> 24 === 255) continue;
    const x = cell % width;
    const y = Math.floor(cell / width);
    spend(130);
    const spread = new Spread(tolerance);
    let across = 0;
    let down = 1;
    while (x + across < width && spread.admit(free, cell + across, cell + across + 1)) across++;
    const rows = Math.min(tallest, height - y);
    while (down < rows && spread.admit(free, cell + down * width, cell + down * width + across)) down++;
    for (let row = 0; row < down; row++) free.fill(CLEAR, cell + row * width, cell + row * width + across);
    const shape = shapes.get(down * width + across) ?? Shape.rectangle(across, down);
    shapes.set(down * width + across, shape);
    checkLimit("samples", drawings.push(drawingOf(left + x, top + y, shape, spread.middle())), "Merged drawings");
  }
  return drawings;
}

function intoColors({ left, top, width, colors }: Bitmap, tolerance: number): PixelDrawing[] {
  const { palette, labels } = quantise(colors, tolerance);
  const patches = palette.map(() => ({ x: Infinity, y: Infinity, rings: [] as number[][] }));
  for (const { label, sides } of outlinesOf(labels, width)) {
    const patch = patches[label];
    spend(50);
    const ring: number[] = [];
    sides.forEach(({ x, y, way }, i) => {
      if (way === sides.at(i - 1)?.way) return;
      ring.push(way === 1 || way === 2 ? x + 1 : x, way >= 2 ? y + 1 : y);
      patch.x = Math.min(patch.x, x);
      patch.y = Math.min(patch.y, y);
    });
    patch.rings.push(ring);
  }
  return patches.map(({ x, y, rings }, label) => {
    spend(300);
    const builder = new PathBuilder();
    for (const ring of rings) builder.polygon(ring.map((value, i) => value - (i % 2 ? y : x)));
    return drawingOf(left + x, top + y, new Shape(builder.build()), palette[label]);
  });
}

const MERGERS = {
  runs: (bitmap: Bitmap, tolerance: number): PixelDrawing[] => intoRectangles(bitmap, tolerance, 1),
  rectangles: (bitmap: Bitmap, tolerance: number): PixelDrawing[] => intoRectangles(bitmap, tolerance, Infinity),
  colors: intoColors,
};

/** Drawings that cover each visible pixel of the bitmap once. */
export function mergeBitmap(bitmap: Bitmap, options: MergePixelsOptions): PixelDrawing[] {
  const { into = "colors", tolerance = 0 } = checkOptions(options, "merge", ["into", "tolerance"]);
  const merge = choose(MERGERS, into, "way to merge");
  return merge(bitmap, Math.floor(Math.min(notNegative(tolerance, "tolerance"), 255)));
}
