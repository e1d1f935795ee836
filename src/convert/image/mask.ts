import { choose } from "../../base/names.ts";
import { spend } from "../../base/work.ts";
import type { Bitmap } from "../pixels/bitmap.ts";
import { channel, opacityOf } from "../pixels/packed.ts";

/** Which parts of a mask are inside: the opaque ones, the light ones or the dark ones. Clear parts never are. */
export type MaskInside = "opaque" | "light" | "dark";

/** Rec. 709 luma. */
const lightOf = (color: number): number =>
  (0.2126 * channel(color, 0) + 0.7152 * channel(color, 1) + 0.0722 * channel(color, 2)) / 255;

const READINGS: Record<MaskInside, (color: number) => number> = {
  opaque: opacityOf,
  light: (color) => opacityOf(color) * lightOf(color),
  dark: (color) => opacityOf(color) * (1 - lightOf(color)),
};

/** How a mask is read by default: by opacity if it has any, as pixels always do, and else white on black. */
export function usualInside({ colors }: Bitmap, isImage: boolean): MaskInside {
  return isImage && colors.every((color) => color >>> 24 === 0) ? "light" : "opaque";
}

/** How far inside each pixel of a mask is, from 0 to 1. */
export function maskValues({ colors }: Bitmap, inside: MaskInside): Float32Array {
  const read = choose(READINGS, inside, "inside of a mask");
  spend(2 * colors.length);
  return new Float32Array(colors.length).map((_, i) => read(colors[i]));
}
