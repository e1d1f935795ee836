import { notNegative } from "../../base/arguments.ts";
import { toPolylines } from "../flatten.ts";
import type { Path } from "../path.ts";
import { dashed } from "./dash.ts";
import { penOf, type StrokeOptions } from "./options.ts";
import { positiveOutline, sweepLines } from "./pen-sweep.ts";
import { pathOfRegion } from "./region.ts";

/** What a pen `width` wide covers as it follows `path`. */
export function strokePath(path: Path, width: number, options: StrokeOptions = {}): Path {
  const pen = penOf(options, "stroke");
  notNegative(width, "The stroke width");
  const contours = toPolylines(path, pen.tolerance).map(({ points, closed }) => ({
    points,
    closed: options.closed ?? closed,
  }));
  // Round caps reach into the gaps. A wide pen is swept in steps, and only the first, as narrow as 8, meets each dash.
  const overlap = pen.cap === "round" ? Math.min(width, 8) : 0;
  const lines =
    options.dash === undefined ? contours : dashed(contours, options.dash, options.dashOffset ?? 0, overlap);
  const swept = sweepLines(lines, { x: width / 2, y: width / 2 }, pen);
  return pathOfRegion(positiveOutline(swept));
}
