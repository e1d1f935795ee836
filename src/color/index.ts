export { Color, type ColorLike } from "./color.ts";
export type { HsvOptions } from "./conversions.ts";
export { deltaE } from "./delta-e.ts";
export { type ColorStop, colorGradient } from "./gradient.ts";
export type { ColorChannels, ColorSpace } from "./spaces.ts";
export type { ColorMatrix } from "./ycbcr.ts";
