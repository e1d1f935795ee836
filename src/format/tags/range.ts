// Keeps the values that we work out, such as those of an easing that overshoots, to those that their tags can hold.
import { clamp } from "../../base/number.ts";
import type { TagDefinition } from "./definition.ts";
import { valueArgument } from "./lookup.ts";
import { wholeValue } from "./whole-numbers.ts";

/** The least and the greatest value that a tag draws as written. */
export function rangeOf({ range, accepts }: TagDefinition): readonly [min: number, max: number] {
  return range ?? [accepts?.smallest ?? Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
}

/** The nearest value that a tag with one number can hold, and that every renderer reads alike. */
export function nearestValue(definition: TagDefinition, value: number): number {
  const argument = valueArgument(definition);
  const within = clamp(value, ...rangeOf(definition));
  if (argument?.means === "alpha") return Math.round(within);
  return argument ? wholeValue(argument, within) : within;
}
