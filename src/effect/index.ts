export type { FunctionCount, Progress, ProgressOptions } from "./activity.ts";
export { defineEffect } from "./define-effect.ts";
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
export { counted, withProgress } from "./progress.ts";
export { type EffectSummary, type RunEffectOptions, runEffect } from "./run-effect.ts";
export type { LineSelection } from "./selection.ts";
export type {
  EachLineContext,
  EachLineDefinition,
  Effect,
  EffectContext,
  EffectDefinition,
  EffectLoadOptions,
  EffectSettings,
  RunDefinition,
} from "./types.ts";
