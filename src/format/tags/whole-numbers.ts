// libass drops the fraction of some arguments: the corners of a rectangular clip, times, `\be` and `\pbo`. VSFilter
// reads several of them otherwise. Written as the numbers that libass makes of them, they draw alike in both.
import type { Argument } from "./definition.ts";
import { argumentsOf, definitionOf } from "./lookup.ts";
import type { Tag } from "./tag.ts";

/** The whole part of a number as a tag would spell it, so that 114.99999999 is 115. */
export function wholePart(value: number): number {
  return Math.trunc(Math.round(value * 1e4) / 1e4) + 0;
}

/** Whether libass drops an argument's fraction, or some of it. */
export function dropsFraction({ syntax, fraction }: Argument): boolean {
  return syntax === "integer" || fraction !== undefined;
}

/** The number that libass makes of an argument. */
export function wholeValue(argument: Argument, value: number): number {
  if (!dropsFraction(argument)) return value;
  if (argument.fraction === "rounded") return Math.round(value) + 0;
  return argument.fraction === "cutToTenths" ? wholePart(value * 10) / 10 : wholePart(value);
}

/** A copy of a tag with the numbers that libass makes of its arguments. */
export function inWholeNumbers<T extends Tag>(tag: T): T {
  const copy: Record<string, unknown> = { ...(tag as object) };
  for (const argument of argumentsOf(definitionOf(tag))) {
    const value = copy[argument.key];
    if (typeof value === "number") copy[argument.key] = wholeValue(argument, value);
  }
  return copy as T;
}
