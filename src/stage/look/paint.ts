import type { Bounds, Point } from "../../base/geometry.ts";
import type { Color } from "../../color/color.ts";

/** Closed contours, each as x, y, x, y, … */
export type Polygons = readonly (readonly number[])[];

/** A part of an outline that has one colour. */
export interface Patch {
  readonly polygons: Polygons;
  readonly color: Color;
}

/** What a pattern is laid over, in the coordinates of the outline that it fills. */
export interface Canvas {
  readonly outline: Polygons;
  /** The box of the piece, as high as the ink of its row so that neighbours match. */
  readonly piece: Bounds;
  readonly line: Bounds;
  /** The font's size. */
  readonly size: number;
  /** The size of a pixel of the video. */
  readonly pixel: number;
  /** No patch needs to be narrower than this. */
  readonly finest?: number;
}

/** A stripe of one colour: the points whose distance along `direction` is between `from` and `to`. */
export interface Stripe {
  readonly direction: Point;
  readonly from: number;
  readonly to: number;
  readonly color: Color;
}

/** A fill of many colours. */
export interface Pattern {
  /** Cuts an outline up by colour. Each patch reaches `overlap` under those after it, so that no seam shows. */
  patches(canvas: Canvas, overlap: number): Patch[];
  /** The same as stripes, if that is what it is made of. */
  stripes?(canvas: Canvas): Stripe[];
}

/** A fill that is ready to draw. */
export interface Paint {
  /** Its colour, or its mean colour if it has a pattern. */
  readonly color: Color;
  readonly pattern?: Pattern;
}
