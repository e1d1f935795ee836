import { checkBounds, checkPoint, finite, positive, wholeNumber } from "../base/arguments.ts";
import { KirafxError } from "../base/error.ts";
import { anchorOf, type Bounds, type Point } from "../base/geometry.ts";
import { lerp } from "../base/number.ts";
import { checkOptions } from "../base/options.ts";
import { boundsOfPoints, pathBounds } from "./bounds.ts";
import { about, compose, type Matrix, scaling, translation } from "./matrix.ts";
import type { Path } from "./path.ts";
import { type Rotation, rotationMatrix, shearMatrix } from "./projection.ts";
import { projectPath, transformPath } from "./transform.ts";

/** The values of `\fax` and `\fay`. */
export interface Shear {
  readonly fax?: number;
  readonly fay?: number;
  /** The point that stays. Default (0, 0), as for a drawing in libass. */
  readonly origin?: Point;
}

export function transformAbout(path: Path, matrix: Matrix, origin?: Point): Path {
  return transformPath(path, origin === undefined ? matrix : about(checkPoint(origin, "origin"), matrix));
}

export function checkMatrix(matrix: Matrix): Matrix {
  if (Array.isArray(matrix) && matrix.length === 9 && matrix.every(Number.isFinite)) return matrix;
  throw new KirafxError("A matrix must be 9 finite numbers, row by row, such as [1, 0, 0, 0, 1, 0, 0, 0, 1]");
}

export function shearPath(path: Path, shear: Shear): Path {
  const { fax = 0, fay = 0, origin } = checkOptions(shear, "shear", ["fax", "fay", "origin"]);
  return transformAbout(path, shearMatrix(finite(fax, "fax"), finite(fay, "fay")), origin);
}

export function rotatePath(path: Path, rotation: Rotation): Path {
  const { origin, distance } = checkOptions(rotation, "rotate", ["frx", "fry", "frz", "origin", "distance"]);
  for (const name of ["frx", "fry", "frz"] as const) finite(rotation[name] ?? 0, name);
  if (origin !== undefined) checkPoint(origin, "origin");
  if (distance !== undefined) positive(distance, "distance");
  return projectPath(path, rotationMatrix(rotation));
}

/** The point that lies the fraction `at` across and down a box. */
export function pointIn({ left, top, right, bottom }: Bounds, at: Point = { x: 0.5, y: 0.5 }): Point {
  return { x: lerp(left, right, at.x), y: lerp(top, bottom, at.y) };
}

/** libass draws the point P at pos + P − (ax·w, ay·h), where w and h are those of the box of all points. */
export function alignPath(path: Path, an: number, anchor: number): Path {
  const line = anchorOf(wholeNumber(an, "an", 1, 9));
  const pivot = pointIn(pathBounds(path), anchorOf(wholeNumber(anchor, "anchor", 1, 9)));
  const { left, top, right, bottom } = boundsOfPoints(path.coords);
  return transformPath(path, translation(line.x * (right - left) - pivot.x, line.y * (bottom - top) - pivot.y));
}

export function fitPath(path: Path, box: Bounds, options: { readonly stretch?: boolean }): Path {
  const { stretch } = checkOptions(options, "fit", ["stretch"]);
  checkBounds(box, "box");
  const own = pathBounds(path);
  const ratios = [(box.right - box.left) / (own.right - own.left), (box.bottom - box.top) / (own.bottom - own.top)];
  const usable = ratios.filter(Number.isFinite);
  const least = usable.length > 0 ? Math.min(...usable) : 1;
  const [x, y] = ratios.map((ratio) => (stretch && Number.isFinite(ratio) ? ratio : least));
  const from = pointIn(own);
  const to = pointIn(box);
  return transformPath(path, compose(translation(-from.x, -from.y), scaling(x, y), translation(to.x, to.y)));
}
