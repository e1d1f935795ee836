import { KirafxError, show } from "../../base/error.ts";
import type { LookLength } from "./types.ts";

/** A look's length in pixels, for text of some size. `name` says what it is the length of. */
export function pixelsOf(length: LookLength, size: number, name: string): number {
  const isPercent = typeof length === "string" && /\d%$/.test(length);
  const pixels = isPercent ? (Number(length.slice(0, -1)) * size) / 100 : length;
  if (Number.isFinite(pixels)) return pixels as number;
  throw new KirafxError(`${name} must be a number of pixels or a percentage such as "5%", not ${show(length)}`);
}

/** The same for a length that cannot be negative. */
export function extentOf(length: LookLength, size: number, name: string): number {
  const pixels = pixelsOf(length, size, name);
  if (pixels < 0) throw new KirafxError(`${name} must be 0 or more, not ${show(length)}`);
  return pixels;
}
