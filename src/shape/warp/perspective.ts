import { checkPoints } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { cornersOf, type Point, type Quad } from "../../base/geometry.ts";
import { checkOptions } from "../../base/options.ts";
import { pathBounds } from "../bounds.ts";
import { homography } from "../homography.ts";
import { transformPoint } from "../matrix.ts";
import type { Path } from "../path.ts";
import { warpPath } from "./adaptive.ts";
import { frameOf, type WarpOptions } from "./frame.ts";

export function perspectivePath(path: Path, corners: readonly Point[], options: WarpOptions): Path {
  checkOptions(options, "perspective", ["box", "tolerance"]);
  const count = checkPoints(corners, "corners").length;
  const matrix = count === 4 ? homography(cornersOf(frameOf(path, options)), corners as Quad) : undefined;
  if (!matrix) {
    const order = "top left, top right, bottom right, bottom left";
    throw new KirafxError(`perspective needs 4 corners that make a convex outline, in the order ${order}`);
  }
  if (
    path.verbs.length > 0 &&
    cornersOf(pathBounds(path)).some(({ x, y }) => matrix[6] * x + matrix[7] * y + matrix[8] <= 0)
  ) {
    throw new KirafxError("The shape reaches past the horizon of this perspective. Give a box that holds all of it");
  }
  return warpPath(path, (x, y) => transformPoint(matrix, { x, y }), options.tolerance);
}
