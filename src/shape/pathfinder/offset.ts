import { KirafxError } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import type { Path } from "../path.ts";
import { type OffsetOptions, type PathfinderOptions, penOf, perAxis } from "./options.ts";
import { overlay } from "./overlay.ts";
import { positiveOutline, sweepLines, sweepRegion } from "./pen-sweep.ts";
import { pathOfRegion, regionOf, ringsOf } from "./region.ts";

/** What `path` fills, grown by a positive distance or shrunk by a negative one. */
export function offsetPath(path: Path, distance: number | Point, options: OffsetOptions = {}): Path {
  const pen = penOf(options, "offset");
  const { x, y } = perAxis(distance, "The offset distance");
  let rings = regionOf(path, pen.tolerance);
  // One axis may grow while the other shrinks, so growing and shrinking are two passes.
  for (const side of [1, -1]) {
    const radius = { x: Math.max(0, x * side), y: Math.max(0, y * side) };
    if (radius.x > 0 || radius.y > 0) rings = positiveOutline(sweepRegion(rings, radius, side, pen));
  }
  return pathOfRegion(rings);
}

/** What `\bord`, or `\xbord` and `\ybord`, add round the fill. As in libass, a contour of no area has a border too. */
export function borderPath(path: Path, width: number | Point, options: PathfinderOptions = {}): Path {
  const pen = penOf(options, "border");
  const radius = perAxis(width, "The border width");
  const least = Math.min(radius.x, radius.y);
  if (least < 0) throw new KirafxError(`The border width must be 0 or more, not ${least}. To go inwards, use offset`);
  if (radius.x === 0 && radius.y === 0) return pathOfRegion([]);
  const contours = ringsOf(path, pen.tolerance).map((points) => ({ points, closed: true }));
  const subject = sweepLines(contours, radius, pen);
  const clip = regionOf(path, pen.tolerance);
  return pathOfRegion(overlay({ subject, clip, operation: "difference", fill: "positive" }));
}
