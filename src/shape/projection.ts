import type { Point } from "../base/geometry.ts";
import { about, compose, type Matrix } from "./matrix.ts";

/** How far libass's camera is from the screen, in pixels of the layout resolution. */
export const CAMERA_DISTANCE = 312.5;

/** The values of `\frx`, `\fry` and `\frz`, in degrees, and what they turn about. */
export interface Rotation {
  readonly frx?: number;
  readonly fry?: number;
  /** Anticlockwise on screen. */
  readonly frz?: number;
  /** The pivot, as `\org` gives it. Default (0, 0). */
  readonly origin?: Point;
  /** The camera's distance: 312.5 × PlayResY / LayoutResY (or the video's height). Default 312.5. */
  readonly distance?: number;
}

/** The camera's distance in script pixels. Without LayoutResY, libass takes the video's height. */
export function cameraDistance(playResY: number, layoutResY: number = playResY): number {
  return (CAMERA_DISTANCE * playResY) / layoutResY;
}

/** Sine and cosine of an angle in degrees, exact at quarter turns. */
export function sinCos(degrees: number): [sin: number, cos: number] {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const sin = Math.sin(radians);
  const cos = Math.cos(radians);
  return degrees % 90 === 0 ? [Math.round(sin) + 0, Math.round(cos) + 0] : [sin, cos];
}

/**
 * `\fax` and `\fay` for a glyph or drawing whose pen is at (0, 0) and whose top is `ascent` above it.
 * libass shears before `\fscx` and `\fscy`; for points that are already scaled, `aspect` is fscx / fscy.
 */
export function shearMatrix(fax: number, fay: number, ascent = 0, aspect = 1): Matrix {
  const across = fax === 0 ? 0 : fax * aspect;
  return [1, across, across * ascent, fay === 0 ? 0 : fay / aspect, 1, 0, 0, 0, 1];
}

/** libass's turn about z, then x, then y, and its projection back onto the screen. */
export function rotationMatrix({ frx = 0, fry = 0, frz = 0, origin, distance = CAMERA_DISTANCE }: Rotation): Matrix {
  const [sinX, cosX] = sinCos(frx);
  const [sinY, cosY] = sinCos(fry);
  const [sinZ, cosZ] = sinCos(frz);
  const turn: Matrix = [cosZ, sinZ, 0, -sinZ, cosZ, 0, 0, 0, 1];
  const tilt: Matrix = [cosY, sinX * sinY, 0, 0, cosX, 0, sinY / distance, (-sinX * cosY) / distance, 1];
  const matrix = compose(turn, tilt);
  return origin ? about(origin, matrix) : matrix;
}
