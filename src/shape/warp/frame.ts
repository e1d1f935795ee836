import { checkBounds } from "../../base/arguments.ts";
import type { Bounds } from "../../base/geometry.ts";
import { pathBounds } from "../bounds.ts";
import type { Path } from "../path.ts";

/** What `perspective`, `envelope` and `bend` have in common. */
export interface WarpOptions {
  /** The box that is taken to the new place. Default: the shape's bounds. Share one to warp several shapes as one. */
  readonly box?: Bounds;
  /** How far the result may stray, in pixels. Default 0.05. */
  readonly tolerance?: number;
}

/** The box that a warp starts from, with at least some width and height. */
export function frameOf(path: Path, { box }: WarpOptions): Bounds {
  const { left, top, right, bottom } = box === undefined ? pathBounds(path) : checkBounds(box, "box");
  return { left, top, right: right === left ? left + 1 : right, bottom: bottom === top ? top + 1 : bottom };
}
