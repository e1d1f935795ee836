import { Color } from "../../color/color.ts";
import type { Param, ParamJson, Params } from "./types.ts";
import type { Values } from "./values.ts";

export type JsonValues = Readonly<Record<string, ParamJson>>;

/** A parameter as JSON, from which help and controls are built. */
export interface ParamDescription extends Param<ParamJson> {
  readonly key: string;
  readonly label: string;
}

const toJson = (value: unknown): ParamJson =>
  value instanceof Color ? value.toCss() : ((value ?? "auto") as ParamJson);

/** Checked values as JSON, which reads back as the same values. */
export function jsonValues(values: Values): JsonValues {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, toJson(value)]));
}

function labelOf(key: string): string {
  const words = key.replace(/([a-z\d])([A-Z])|[_-]/g, "$1 $2").toLowerCase();
  return words[0].toUpperCase() + words.slice(1);
}

export function describeParams(params: Params): ParamDescription[] {
  return Object.entries(params).map(([key, param]) => ({
    ...param,
    key,
    label: param.label ?? labelOf(key),
    default: toJson(param.default),
  }));
}
