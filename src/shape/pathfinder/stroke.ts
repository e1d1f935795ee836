import { notNegative } from "../../base/arguments.ts";
import { toPolylines } from "../flatten.ts";
import type { Path } from "../path.ts";
import { dashed } from "./dash.ts";
import { penOf, type StrokeOptions } from "./options.ts";
import { pathOfRegion } from "./region.ts";
import { settle, sweepLines } from "./sweep.ts";

/** What a pen `width` wide covers as it follows `path`. */
export function strokePath(path: Path, width: number, options: StrokeOptions = {}): Path {
  const pen = penOf(options, "stroke");
  notNegative(width, "The stroke width");
  const contours = toPolylines(path, pen.tolerance).map(({ points, closed }) => ({
    points,
    closed: options.closed ?? closed,
  }));
  // A wide round pen is swept in steps, of which the first may be only 8 wide.
  const overlap = pen.cap === "round" ? Math.min(width, 8) : 0;
  const lines =
    options.dash === undefined ? contours : dashed(contours, options.dash, options.dashOffset ?? 0, overlap);
  return pathOfRegion(settle(sweepLines(lines, { x: width / 2, y: width / 2 }, pen)));
}
