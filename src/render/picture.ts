import { KirafxError, show } from "../base/error.ts";
import type { Size } from "../base/geometry.ts";
import { checkLimit } from "../base/limits.ts";
import { Color, type ColorLike } from "../color/color.ts";

/** An image, laid out as a canvas's `ImageData` is. */
export interface Picture {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** Red, green, blue and opacity (255 is opaque) for each pixel, row by row. Colours are not premultiplied. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** A slate on which both white text and a black border show: the ground where a picture cannot be clear. */
export const SLATE = "#39414f";

const CHECKER = { cell: 16, colors: ["#5a5f69", "#464a53"] };

/** A colour as the four bytes of a pixel. */
function rgbaOf(like: ColorLike): number {
  const { r, g, b, alpha } = Color.from(like);
  return new Uint32Array(Uint8Array.of(r, g, b, 255 - alpha).buffer)[0];
}

/** A picture that is clear, or filled with a colour or with `"checker"`. */
export function blankPicture({ width, height }: Size, background?: ColorLike): Picture {
  checkLimit("rasterArea", width * height, "Pixels in the picture");
  const pixels = new Uint32Array(width * height);
  if (background === "checker") {
    const colors = CHECKER.colors.map(rgbaOf);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) pixels[y * width + x] = colors[((x / CHECKER.cell) ^ (y / CHECKER.cell)) & 1];
    }
  } else if (background !== undefined) pixels.fill(rgbaOf(background));
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

/** Copies a picture into a larger one, with its corner at `left`, `top`. */
export function paste(target: Picture, { width, height, data }: Picture, left: number, top: number): void {
  for (let y = 0; y < height; y++) {
    target.data.set(data.subarray(y * width * 4, (y + 1) * width * 4), ((top + y) * target.width + left) * 4);
  }
}

/** Throws unless `picture` has four bytes for each of its pixels. */
export function checkPicture(picture: Picture): void {
  const { width, height, data } = picture ?? {};
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0;
  if (isSide(width) && isSide(height) && data?.BYTES_PER_ELEMENT === 1 && data.length === width * height * 4) return;
  throw new KirafxError(`Expected a picture with width, height and RGBA data, not ${show(picture)}`);
}
