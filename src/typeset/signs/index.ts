export { type AlignSignsOptions, alignSigns } from "./align.ts";
export { bakeFrames } from "./bake-frames.ts";
export type { ClipOperation } from "./clips.ts";
export { type CombineWithClipsOptions, clipsToShapes, combineWithClips, shapesToClips } from "./clips.ts";
export type { SignOptions, SignSummary } from "./convert.ts";
export { type SplitSignsOptions, splitSigns } from "./split.ts";
export { type SignsToShapesOptions, signsToShapes } from "./to-shape.ts";
