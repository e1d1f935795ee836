import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { positive } from "../../../base/arguments.ts";
import { anchorOf } from "../../../base/geometry.ts";
import { checkOptions } from "../../../base/options.ts";
import type { ImageInput } from "../../../convert/image/decode.ts";
import { imageToDrawings } from "../../../convert/image-to-drawings.ts";
import { IMAGE_OPTIONS, type ImageOptions } from "../../../convert/image-to-pixels.ts";
import type { MergePixelsOptions } from "../../../convert/pixels/merge.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { fainter, steady } from "../shared/look.ts";
import { minus, routeOf, shifted } from "../shared/route.ts";
import { companion, PLAIN } from "./companion.ts";

/** How an image becomes drawings. */
export interface PlaceImageOptions extends ImageOptions, MergePixelsOptions {
  /** The size of each of the image's pixels, in script pixels. Default 1. */
  readonly pixelSize?: number;
}

/** What `placeImage` did. */
export interface PlaceImageSummary extends SignSummary {
  /** About how many bytes it added. */
  readonly bytes: number;
  /** One image's cost in a sentence. */
  readonly report: string;
}

/**
 * Replaces each line by an image as drawings, with the line's position, alignment, motion, rotation, clips and fade.
 * @example
 * placeImage(io, [line], "logo.png", { width: 200, tolerance: 16 });
 */
export function placeImage(
  io: Ass,
  lines: Iterable<Line>,
  image: ImageInput,
  options: PlaceImageOptions = {},
): PlaceImageSummary {
  const { pixelSize = 1, ...rest } = checkOptions(options, "placeImage", [
    ...IMAGE_OPTIONS,
    "into",
    "tolerance",
    "pixelSize",
  ]);
  positive(pixelSize, "pixelSize");
  const run = new SignRun(io, lines, "placeImage", "image");
  const { drawings, width, height, bytes, report } = imageToDrawings(image, rest);
  const summary = run.convertEach((source) => {
    // Off the pixel grid, the edges between colours would let the picture behind show through.
    const { from } = routeOf(source);
    const sign = source.with(shifted(source, minus({ x: Math.round(from.x), y: Math.round(from.y) }, from)));
    const anchor = anchorOf(sign.at(0).line.alignment);
    const [left, top] = [anchor.x * width, anchor.y * height].map((size) => Math.round(size * pixelSize));
    return sign.work.map(
      drawings,
      `the image has ${drawings.length} colours. Raise tolerance or lower width`,
      ({ x, y, shape, color, alpha }) => {
        const placed = shape.move(x, y).scale(pixelSize).move(-left, -top);
        return sign.draft(
          companion(sign, placed, (look) => ({
            ...PLAIN,
            "1c": steady(color),
            "1a": fainter(look["1a"], 1 - alpha / 255),
          })),
        );
      },
    );
  });
  return { ...summary, bytes: bytes * summary.changed, report };
}
