import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds, Point } from "../base/geometry.ts";
import { formatAlpha, parseAlpha } from "../color/alpha.ts";
import { Color, type ColorLike } from "../color/color.ts";
import type { ColorSpace } from "../color/spaces.ts";
import { interpolateValue } from "../format/tags/interpolate.ts";
import { Shape } from "../shape/shape.ts";
import { type Easing, ease } from "../time/easing.ts";
import { withEasing } from "./with-easing.ts";

/** What can be interpolated. Text is a colour, or an alpha if it is written `&HXX&`. */
export type Interpolable = number | ColorLike | Shape | Point | Bounds | readonly number[];

/** What interpolating values of type `T` gives. */
export type Interpolated<T> = T extends number
  ? number
  : T extends `&H${infer _High}${infer _Low}${infer Rest}`
    ? Rest extends "&"
      ? string
      : Color
    : T extends ColorLike
      ? Color
      : T extends Shape
        ? Shape
        : T extends readonly number[]
          ? number[]
          : T extends Point
            ? T extends Bounds
              ? Point & Bounds
              : Point
            : Bounds;

/** How to get from one value to another. */
export interface InterpolateOptions {
  /** Linear by default. */
  readonly easing?: Easing;
  /** The space that colours mix in; RGB by default, as in `\t`. */
  readonly space?: ColorSpace;
}

type Mixer<T> = (from: T, to: T, t: number, space?: ColorSpace) => unknown;

interface Kind {
  readonly is: (value: unknown) => boolean;
  readonly mix: Mixer<never>;
}

const mixNumbers = (from: number, to: number, t: number): number =>
  interpolateValue(finite(from, "A value to interpolate"), finite(to, "A value to interpolate"), t);

/** Objects with these fields. Any others, such as those of a syllable that stands for its box, are left out. */
const withFields = (...fields: string[]): Kind => ({
  is: (value) => fields.every((field) => typeof (value as Record<string, unknown> | null)?.[field] === "number"),
  mix(from: Record<string, number>, to: Record<string, number>, t) {
    const result: Record<string, number> = {};
    for (const field of fields) result[field] = mixNumbers(from[field], to[field], t);
    return result;
  },
});

const POINT = ["x", "y"];
const BOX = ["left", "top", "right", "bottom"];

/** Whether a value is an alpha as text, `&HXX&`. */
export const isAlpha = (value: unknown): boolean => typeof value === "string" && /^&H[\da-f]{2}&$/i.test(value);

/** The kinds of value that scripts give, each with how it is checked and handed to the interpolator. */
const KINDS: readonly Kind[] = [
  {
    is: (value) => typeof value === "number",
    mix: mixNumbers,
  },
  {
    is: isAlpha,
    mix: (from: string, to: string, t) => formatAlpha(interpolateValue(parseAlpha(from), parseAlpha(to), t)),
  },
  {
    is: (value) => value instanceof Color || (typeof value === "string" && !isAlpha(value)),
    mix: (from: ColorLike, to: ColorLike, t, space) => interpolateValue(Color.from(from), Color.from(to), t, { space }),
  },
  { is: (value) => value instanceof Shape, mix: (from: Shape, to: Shape, t) => from.morph(to, t) },
  {
    is: Array.isArray,
    mix(from: number[], to: number[], t) {
      if (from.length === to.length) return from.map((value, i) => mixNumbers(value, to[i], t));
      throw new KirafxError(`Cannot interpolate from ${from.length} numbers to ${to.length}`);
    },
  },
  withFields(...POINT, ...BOX),
  withFields(...POINT),
  withFields(...BOX),
];

/**
 * The value `t` (0 to 1) of the way between two numbers, colours, points, boxes, lists of numbers or shapes.
 * @example
 * const color = interpolate(frame.progress, "white", "gold", "outQuad");
 */
export function interpolate<T extends Interpolable>(
  t: number,
  from: T,
  to: T extends ColorLike
    ? ColorLike
    : T extends number
      ? number
      : T extends readonly number[]
        ? readonly number[]
        : Interpolated<T>,
  options?: Easing | InterpolateOptions,
): Interpolated<T>;
export function interpolate(t: number, from: unknown, to: unknown, options?: Easing | InterpolateOptions): unknown {
  const { easing, space } = withEasing(options, "interpolate", ["easing", "space"]);
  return mixerOf(from, to)(from, to, ease(t, easing), space);
}

/** The function that gives the value `t` of the way between two such values. `t` may overshoot. */
export function mixerOf(from: unknown, to: unknown): Mixer<unknown> {
  const kind = KINDS.find(({ is }) => is(from) && is(to));
  if (kind) return kind.mix as Mixer<unknown>;
  const choices =
    isAlpha(from) || isAlpha(to)
      ? "Two hex digits are an alpha, and an alpha and a colour do not mix"
      : "Give two numbers, colours, points, boxes, lists of numbers or shapes";
  throw new KirafxError(`Cannot interpolate from ${show(from)} to ${show(to)}. ${choices}`);
}
