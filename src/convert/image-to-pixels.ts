import { positive } from "../base/arguments.ts";
import { checkOptions } from "../base/options.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { decodeImage, type ImageInput } from "./image/decode.ts";
import { type MaskInside, maskValues, usualInside } from "./image/mask.ts";
import { type Bitmap, toFramedList } from "./pixels/bitmap.ts";
import { opacityOf, withOpacity } from "./pixels/packed.ts";
import { bitmapOf, Pixels } from "./pixels/pixels.ts";
import { resize } from "./pixels/resize.ts";

/** How an image is sized and masked. */
export interface ImageOptions {
  /** The width to scale to. Given only one of width and height, the other keeps the proportions. */
  readonly width?: number;
  /** The height to scale to. */
  readonly height?: number;
  /** False keeps hard pixel edges when scaling, for pixel art. Default true. */
  readonly smooth?: boolean;
  /** A picture, stretched over the image, that says which parts of it show. */
  readonly mask?: ImageInput | Pixels;
  /** The parts of the mask that show the image. Default `"opaque"`, or `"light"` for an image with no transparency. */
  readonly maskInside?: MaskInside;
}

/** Options for `Convert.imageToPixels`. */
export interface ImageToPixelsOptions extends ImageOptions {
  /** False keeps the wholly clear pixels too. Default true. */
  readonly skipTransparent?: boolean;
}

export const IMAGE_OPTIONS = ["width", "height", "smooth", "mask", "maskInside"] as const;

/** An image at the size asked for, behind its mask. */
export function readImage(source: ImageInput, options: ImageOptions): Bitmap {
  const { width: across, height: down } = options;
  if (across !== undefined) positive(across, "The image's width");
  if (down !== undefined) positive(down, "The image's height");
  const image = decodeImage(source);
  const scale = across ? across / image.width : down ? down / image.height : 1;
  const width = Math.max(1, Math.round(across ?? image.width * scale));
  const height = Math.max(1, Math.round(down ?? image.height * scale));
  const sized = resize(image, width, height, options.smooth);
  if (options.mask === undefined) return sized;
  const mask = bitmapOf(options.mask);
  const inside = options.maskInside ?? usualInside(mask, !(options.mask instanceof Pixels));
  const shown = maskValues(resize(mask, width, height, options.smooth), inside);
  spend(3 * shown.length);
  return { ...sized, colors: sized.colors.map((color, i) => withOpacity(color, opacityOf(color) * shown[i])) };
}

/**
 * The pixels of a PNG, JPEG, WebP, GIF or BMP image, with its top left corner at (0, 0).
 * @example
 * Convert.imageToPixels("logo.png", { height: 64 });
 */
export function imageToPixels(image: ImageInput, options: ImageToPixelsOptions = {}): Pixels {
  checkOptions(options, "imageToPixels", [...IMAGE_OPTIONS, "skipTransparent"]);
  const keepsClear = options.skipTransparent === false;
  const task = { name: "imageToPixels", advice: "give a smaller width, height or image" };
  return withWorkLimit(task, () => new Pixels(toFramedList(readImage(image, options), keepsClear)));
}
