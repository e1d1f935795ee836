import { checkFunction, finite, notNegative } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Bounds } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { checkOptions } from "../../base/options.ts";
import { warnOfStrayFields } from "../../base/stray-fields.ts";
import { withWorkLimit } from "../../base/work.ts";
import { toByte } from "../../color/alpha.ts";
import { Color, type ColorLike } from "../../color/color.ts";
import { decodeImage, type ImageInput } from "../image/decode.ts";
import { type Bitmap, boundsOfList, cellOf, clearBitmap, gridOf, newList, type PixelList, toBitmap } from "./bitmap.ts";
import { type MergePixelsOptions, mergeBitmap, type PixelDrawing } from "./merge.ts";
import { colorOf, pack, WHITE } from "./packed.ts";
import { type TextureOptions, textured } from "./texture.ts";

/** The square from (x, y) to (x + 1, y + 1), and its colour. */
export interface Pixel {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** An opaque colour. */
  readonly color: Color;
  /** From 0 (opaque) to 255 (clear). */
  readonly alpha: number;
}

/** What to change in a pixel. */
export interface PixelChanges {
  /** The new left edge. */
  readonly x?: number;
  /** The new top edge. */
  readonly y?: number;
  /** The new colour. If it has an alpha of its own, the pixel fades by that too. */
  readonly color?: ColorLike;
  /** The new alpha, from 0 (opaque) to 255 (clear). */
  readonly alpha?: number;
}

const EDGES = ["left", "top", "right", "bottom"] as const;
const FIELDS = ["x", "y", "color", "alpha"];
const BLANK = { x: 0, y: 0, color: "white", alpha: 0 };

function store(list: PixelList, i: number, changes: PixelChanges, old: Required<PixelChanges>): void {
  if (typeof changes !== "object" || changes === null) {
    const hint = old === BLANK ? "" : ". For a list of other values, write [...pixels].map(…)";
    throw new KirafxError(`A pixel must be an object such as { x, y, color, alpha }, not ${show(changes)}${hint}`);
  }
  const { x = old.x, y = old.y, color = old.color, alpha = old.alpha } = changes;
  const { r, g, b, alpha: fade } = Color.from(color);
  const own = toByte(alpha, "A pixel's alpha");
  list.xs[i] = finite(x, "A pixel's x");
  list.ys[i] = finite(y, "A pixel's y");
  list.colors[i] = pack(r, g, b, Math.round(own + fade - (own * fade) / 255));
}

/**
 * A list of pixels. It never changes: every method gives a new list.
 * @example
 * for (const { x, y, alpha } of Convert.textToPixels(syl).filter((pixel) => pixel.alpha < 128)) console.log(x, y, alpha);
 */
export class Pixels implements Iterable<Pixel> {
  /** @internal */
  readonly list: PixelList;
  /** For each place of the pixels' box, the index of the last pixel there, or a negative number. */
  #places: Bitmap | undefined;

  /** @internal */
  constructor(list: PixelList) {
    this.list = list;
  }

  /**
   * Collects pixels, which are white and opaque unless they say otherwise.
   * @example
   * Pixels.from([...first, ...second, { x: 3, y: 4, color: "gold" }]);
   */
  static from(pixels: Iterable<PixelChanges & { readonly x: number; readonly y: number }>): Pixels {
    if (typeof pixels?.[Symbol.iterator] !== "function") {
      throw new KirafxError(`Pixels.from needs a list of pixels, not ${show(pixels)}`);
    }
    const all: PixelChanges[] = [];
    for (const pixel of pixels) checkLimit("rasterArea", all.push(pixel), "Pixels in the list");
    const list = newList(all.length);
    let hasWarned = false;
    for (let i = 0; i < all.length; i++) {
      store(list, i, all[i], BLANK);
      if (!hasWarned) hasWarned = warnOfStrayFields(all[i], "pixel", FIELDS);
    }
    return new Pixels(list);
  }

  /** How many pixels there are. */
  get length(): number {
    return this.list.xs.length;
  }

  /** Goes through the pixels. Those made from text, shapes and images come row by row from the top. */
  *[Symbol.iterator](): IterableIterator<Pixel> {
    const { xs, ys, colors } = this.list;
    let rgb = -1;
    let color: Color | undefined;
    for (let i = 0; i < xs.length; i++) {
      if (!color || (colors[i] & WHITE) !== rgb) {
        rgb = colors[i] & WHITE;
        color = colorOf(rgb);
      }
      yield { x: xs[i], y: ys[i], color, alpha: colors[i] >>> 24 };
    }
  }

  /** Calls a function with each pixel and its index. */
  forEach(visit: (pixel: Pixel, i: number) => void): void {
    checkFunction(visit, "forEach's argument");
    let i = 0;
    for (const pixel of this) visit(pixel, i++);
  }

  /** The box round the pixels' squares; all zeros if there are none. */
  bounds(): Bounds {
    return boundsOfList(this.list);
  }

  /**
   * The pixel that covers a point, if any; the last one if several do.
   * @example
   * const color = picture.at(syl.center, syl.middle)?.color;
   */
  at(x: number, y: number): Pixel | undefined {
    const { xs, ys, colors } = this.list;
    if (!this.#places) {
      const places = clearBitmap(gridOf(this.list), "the box round the pixels");
      for (let i = 0; i < xs.length; i++) places.colors[cellOf(places, xs[i], ys[i])] = i;
      this.#places = places;
    }
    const i = this.#places.colors[cellOf(this.#places, finite(x, "x") - 0.5, finite(y, "y") - 0.5)];
    return i >= 0 ? { x: xs[i], y: ys[i], color: colorOf(colors[i]), alpha: colors[i] >>> 24 } : undefined;
  }

  /** The pixels that pass a test. */
  filter(keep: (pixel: Pixel, i: number) => unknown): Pixels {
    checkFunction(keep, "filter's argument");
    const pixels = this[Symbol.iterator]();
    return this.#select((i) => keep(pixels.next().value, i));
  }

  /**
   * Changes each pixel; what the function leaves out stays as it was.
   * @example
   * pixels.map(({ y }) => ({ color: Color.hsv(y * 5, 60, 100) }));
   */
  map(change: (pixel: Pixel, i: number) => PixelChanges): Pixels {
    checkFunction(change, "map's argument");
    const list = newList(this.length);
    let i = 0;
    let hasWarned = false;
    for (const pixel of this) {
      const changes = change(pixel, i);
      store(list, i++, changes, pixel);
      if (!hasWarned) hasWarned = warnOfStrayFields(changes, "pixel", FIELDS);
    }
    const stayed = list.xs.every((x, k) => x === this.list.xs[k] && list.ys[k] === this.list.ys[k]);
    return new Pixels({ ...list, frame: stayed ? this.list.frame : undefined });
  }

  /** Moves every pixel. */
  move(x: number, y: number): Pixels {
    const { xs, ys, colors, frame } = this.list;
    const dx = finite(x, "x");
    const dy = finite(y, "y");
    const moved = frame && { ...frame, left: frame.left + dx, top: frame.top + dy };
    return new Pixels({ xs: xs.map((old) => old + dx), ys: ys.map((old) => old + dy), colors, frame: moved });
  }

  /**
   * The pixels whose centres are in a box. An edge that is left out cuts nothing.
   * @example
   * pixels.crop({ bottom: syl.height / 2 });
   */
  crop(box: Partial<Bounds>): Pixels {
    // A box may be a line or piece, which has much besides its edges.
    if (EDGES.every((name) => box?.[name] === undefined)) checkOptions(box, "crop", EDGES);
    if (EDGES.some((name) => box[name] === undefined)) warnOfStrayFields(box, "crop", EDGES);
    const edge = (name: keyof Bounds, none: number): number => finite(box[name] ?? none * Number.MAX_VALUE, name) - 0.5;
    const left = edge("left", -1);
    const top = edge("top", -1);
    const right = edge("right", 1);
    const bottom = edge("bottom", 1);
    const { xs, ys } = this.list;
    return this.#select((i) => xs[i] >= left && xs[i] < right && ys[i] >= top && ys[i] < bottom);
  }

  /**
   * At most `count` of the pixels, in their order: spread all through the list, or picked by `random`.
   * @example
   * Convert.textToPixels(syl).sample(80, random);
   */
  sample(count: number, random?: { next(): number }): Pixels {
    if (random) checkFunction(random.next, "random.next");
    const { length } = this;
    const wanted = Math.min(Math.floor(notNegative(count, "The count")), length);
    let taken = 0;
    // One from each equal stretch, at a place that the golden ratio shifts, so that they do not line up in columns.
    const even = (i: number): boolean => i >= Math.floor(((taken + ((taken * 0.618034 + 0.5) % 1)) * length) / wanted);
    return this.#select((i) => {
      const left = wanted - taken;
      const take = left > 0 && (left === length - i || (random ? random.next() * (length - i) < left : even(i)));
      if (take) taken++;
      return take;
    });
  }

  /**
   * Colours the pixels from an image or other pixels. They keep their places and alphas.
   * @example
   * Convert.textToPixels(syl).applyTexture("gold.png", { mode: "repeat" });
   */
  applyTexture(texture: Pixels | ImageInput, options: TextureOptions = {}): Pixels {
    const task = { name: "applyTexture", advice: "give a smaller texture, or pixels in a smaller box" };
    const colors = withWorkLimit(task, () => textured(this.list, bitmapOf(texture), options));
    return new Pixels({ ...this.list, colors });
  }

  /**
   * Joins like pixels into few drawings, since players lag on one line a pixel.
   * @example
   * for (const { x, y, shape, color, alpha } of pixels.merge({ tolerance: 8 })) {
   *   io.writeLine(line, { text: ass`{\an7\pos(${x},${y})\bord0\shad0\1c${color}\1a${alpha}\p1}${shape}` });
   * }
   */
  merge(options: MergePixelsOptions = {}): PixelDrawing[] {
    const task = { name: "merge", advice: "give fewer pixels or a larger tolerance" };
    return withWorkLimit(task, () => mergeBitmap(toBitmap(this.list), options));
  }

  #select(keep: (i: number) => unknown): Pixels {
    const { xs, ys, colors } = this.list;
    const kept = new Uint32Array(xs.length);
    let count = 0;
    for (let i = 0; i < xs.length; i++) if (keep(i)) kept[count++] = i;
    const list = newList(count);
    for (let i = 0; i < count; i++) {
      list.xs[i] = xs[kept[i]];
      list.ys[i] = ys[kept[i]];
      list.colors[i] = colors[kept[i]];
    }
    return new Pixels(list);
  }
}

/** The picture in an image or in pixels. It may be shared: never change it. */
export function bitmapOf(source: Pixels | ImageInput): Bitmap {
  return source instanceof Pixels ? toBitmap(source.list) : decodeImage(source);
}
