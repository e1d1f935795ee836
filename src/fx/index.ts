export { ass } from "./ass-template.ts";
export type { AssValue } from "./ass-values.ts";
export { defineEffect, type Effect, type EffectContext, type EffectLoadOptions } from "./effect.ts";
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
export { Random, type RandomKey } from "./random.ts";
