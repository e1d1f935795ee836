export type { FunctionCount, Progress, ProgressOptions } from "./activity.ts";
export { type Animated, type AnimatedTags, type AnimateOptions, animate } from "./animate.ts";
export { ass } from "./ass-template.ts";
export type { AssValue } from "./ass-values.ts";
export { ColorTimeline, type ColorTimelineOptions } from "./color-timeline.ts";
export { defineEffect, type Effect, type EffectContext, type EffectLoadOptions } from "./effect.ts";
export { type Interpolable, type Interpolated, type InterpolateOptions, interpolate } from "./interpolate.ts";
export { keyframes, type TrackKey } from "./keyframes.ts";
export type { MotionPath } from "./motion-path.ts";
export { type MoveAlongOptions, moveAlong, type TimedText } from "./move-along.ts";
export { param } from "./params/param.ts";
export type {
  FileParamOptions,
  NumberParamOptions,
  Param,
  ParamInputs,
  ParamJson,
  ParamKind,
  ParamOptions,
  Params,
  ParamValues,
} from "./params/types.ts";
export type { ParticleSource } from "./particle-source.ts";
export { emitParticles, type Particle, type ParticleOptions, type ParticleRange } from "./particles.ts";
export { counted, withProgress } from "./progress.ts";
export { Random, type RandomKey } from "./random.ts";
export { type LineTiming, type PieceTiming, retime, type Times } from "./retime.ts";
export type { LineSelection } from "./selection.ts";
export { type StaggerOptions, stagger } from "./stagger.ts";
export { type PieceKind, type TagEachOptions, tagEach } from "./tag-each.ts";
