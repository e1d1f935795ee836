export { type InkOptions, inkBounds } from "./ink-bounds.ts";
export type { Picture } from "./picture.ts";
export { type FilmOptions, type FrameCost, Renderer, type RenderOptions, type SheetOptions } from "./renderer.ts";
export type { ViewOptions } from "./view.ts";
