import { finite, positive } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import { oneOf } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { warnOfStrayFields } from "../../base/stray-fields.ts";
import { DEFAULT_TOLERANCE } from "../flatten.ts";

/** How finely the pathfinder works. */
export interface PathfinderOptions {
  /** How far, in pixels, the result's straight edges may stray from the true curves. Default 0.02. */
  readonly tolerance?: number;
}

/** How `offset` treats corners. */
export interface OffsetOptions extends PathfinderOptions {
  /** The shape of the corners. Default `"round"`. */
  readonly join?: "round" | "bevel" | "miter";
  /** A mitre that reaches further than this many times the distance is bevelled instead. Default 4. */
  readonly miterLimit?: number;
}

/** How `stroke` draws its line. */
export interface StrokeOptions extends OffsetOptions {
  /** The shape of the ends of open contours and of dashes. Default `"round"`. */
  readonly cap?: "round" | "butt" | "square";
  /** Lengths of dash, gap, dash, gap and so on, repeated; one number is both dash and gap. */
  readonly dash?: number | readonly number[];
  /** How far into the dash pattern each contour starts. Change it every frame to make the dashes march. */
  readonly dashOffset?: number;
  /** Whether each contour's end is joined to its start. By default, closed contours are and open ones are not. */
  readonly closed?: boolean;
}

/** Stroke options with their defaults filled in. */
export type Pen = Required<Pick<StrokeOptions, "join" | "miterLimit" | "cap" | "tolerance">>;

const JOINS = ["round", "bevel", "miter"];
const CAPS = ["round", "butt", "square"];
const OPTIONS_OF: Record<string, (keyof StrokeOptions)[] | undefined> = {
  offset: ["join", "miterLimit", "tolerance"],
  stroke: ["join", "miterLimit", "cap", "dash", "dashOffset", "closed", "tolerance"],
};

/** Checks the options of the method called `method` and fills in defaults. */
export function penOf(options: StrokeOptions, method: string): Pen {
  checkOptions(options, method, OPTIONS_OF[method] ?? ["tolerance"]);
  const { join = "round", cap = "round", miterLimit = 4, tolerance = DEFAULT_TOLERANCE } = options;
  oneOf(join, "join", JOINS);
  oneOf(cap, "cap", CAPS);
  if (finite(miterLimit, "miterLimit") < 1) throw new KirafxError(`miterLimit must be 1 or more, not ${miterLimit}`);
  return { join, cap, miterLimit, tolerance: positive(tolerance, "tolerance") };
}

/** A distance for each axis, from one number or `{ x, y }`. */
export function perAxis(distance: number | Point, name: string): Point {
  if (typeof distance !== "object" || distance === null) return { x: finite(distance, name), y: distance };
  warnOfStrayFields(distance, "distance", ["x", "y"]);
  return { x: finite(distance.x, `${name}'s x`), y: finite(distance.y, `${name}'s y`) };
}
