export type { TimestampsOptions } from "./clock.ts";
export {
  cubicBezier,
  type Easing,
  type EasingFamily,
  type EasingFunction,
  type EasingName,
  ease,
  easingNames,
  exponentialEasing,
  logarithmicEasing,
} from "./easing.ts";
export type { Frame, FramesOptions } from "./frames.ts";
export type { FrameRate } from "./rate.ts";
export type { TimestampsOption, TimestampsSource } from "./source.ts";
export type { TimeSpan } from "./span.ts";
export { type TimeKind, Timestamps } from "./timestamps.ts";
