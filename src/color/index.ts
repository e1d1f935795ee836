export { Color, type ColorLike } from "./color.ts";
export type { ColorChannels, ColorSpace } from "./spaces.ts";
