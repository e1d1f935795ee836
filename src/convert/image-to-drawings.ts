import { checkOptions } from "../base/options.ts";
import { withWorkLimit } from "../base/work.ts";
import type { ImageInput } from "./image/decode.ts";
import { IMAGE_OPTIONS, type ImageOptions, readImage } from "./image-to-pixels.ts";
import { type MergePixelsOptions, mergeBitmap, type PixelDrawing } from "./pixels/merge.ts";

/** An image as drawings, and what they will cost. */
export interface ImageDrawings {
  /** Each needs one line. */
  readonly drawings: PixelDrawing[];
  /** The image's width after scaling. */
  readonly width: number;
  /** The image's height after scaling. */
  readonly height: number;
  /** About how many bytes the lines add to a file. */
  readonly bytes: number;
  /** The figures in a sentence, to print: `64 by 64 pixels as 120 lines, about 38 kB`. */
  readonly report: string;
}

/** All of a typical line but its drawing. */
const LINE_BYTES =
  String.raw`Dialogue: 0,0:00:00.00,0:00:05.00,Default,,0,0,0,fx,{\an7\pos(100,100)\bord0\shad0\1c&HFFFFFF&\1a&H00&\p1}\n`
    .length;

/**
 * An image as few drawings, with like colours merged (`tolerance` is 8 by default), and a report of their size.
 * @example
 * const { drawings, report } = Convert.imageToDrawings("logo.png", { width: 200, tolerance: 16 });
 */
export function imageToDrawings(image: ImageInput, options: ImageOptions & MergePixelsOptions = {}): ImageDrawings {
  checkOptions(options, "imageToDrawings", [...IMAGE_OPTIONS, "into", "tolerance"]);
  const task = { name: "imageToDrawings", advice: "give a smaller width or height, or a larger tolerance" };
  const { width, height, drawings } = withWorkLimit(task, () => {
    const bitmap = readImage(image, options);
    return { ...bitmap, drawings: mergeBitmap(bitmap, { into: options.into, tolerance: options.tolerance ?? 8 }) };
  });
  const bytes = drawings.reduce((sum, { shape }) => sum + LINE_BYTES + shape.toString().length, 0);
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  const lines = `${drawings.length.toLocaleString("en")} ${drawings.length === 1 ? "line" : "lines"}`;
  return { drawings, width, height, bytes, report: `${width} by ${height} pixels as ${lines}, about ${size}` };
}
