// The one interpolator: the value a fraction of the way between two others, by what the values mean. The kit's
// `interpolate`, `animate` and `keyframes`, the generators' blends and the walker's `\t` all come here.
import { lerp } from "../../base/number.ts";
import { Color } from "../../color/color.ts";
import type { ColorSpace } from "../../color/spaces.ts";
import type { TagDefinition } from "./definition.ts";
import { argumentsOf } from "./lookup.ts";

/** What one tag gives one slot of a run. */
export type Value = number | string | Color;

/** The way from one value to another. */
export interface Way {
  /** The space that colours mix in; RGB by default. */
  readonly space?: ColorSpace;
  /** Whether two angles from 0 up to 360 are joined the short way round. Aegisub's rotation tools write 350 for -10. */
  readonly shortestTurn?: boolean;
  /** Whether each result is cut to what libass keeps, as under a `\t`. Otherwise it is the nearest. */
  readonly asLibass?: boolean;
}

const NEAREST: Way = {};

/** The way that a `\t` goes. */
export const TRANSFORM: Way = { asLibass: true };

/** libass truncates a channel and keeps its low byte. */
const channel = (from: number, to: number, fraction: number): number => lerp(from, to, fraction) & 255;

function interpolateColor(from: Color, to: Color, fraction: number, { space, asLibass }: Way): Color {
  if (!asLibass) return from.mix(to, fraction, space);
  return Color.rgb(channel(from.r, to.r, fraction), channel(from.g, to.g, fraction), channel(from.b, to.b, fraction));
}

function interpolateAngle(from: number, to: number, fraction: number): number {
  const wraps = Math.min(from, to) >= 0 && Math.max(from, to) < 360 && Math.abs(to - from) > 180;
  return lerp(from, wraps && fraction !== 1 ? to - 360 * Math.sign(to - from) : to, fraction);
}

/**
 * The value `fraction` of the way between two numbers, two colours, or two objects of them, such as points and
 * boxes. A fraction below 0 or above 1 overshoots. A field of any other kind keeps the value that `from` has.
 */
export function interpolateValue<T>(from: T, to: T, fraction: number, way = NEAREST): T {
  if (typeof from === "number") return lerp(from, to as number, fraction) as T;
  if (from instanceof Color) return interpolateColor(from, to as Color, fraction, way) as T;
  if (typeof from !== "object" || from === null) return from;
  const result: T = { ...from };
  for (const key in from) {
    // Rounding can take a number that does not change a hair below itself. libass lets it, and then cuts.
    if (from[key] !== to[key] || way.asLibass) result[key] = interpolateValue(from[key], to[key], fraction, way);
  }
  return result;
}

/** As `interpolateValue`, for two values of a tag. One that `\t` does not ease switches half-way. */
export function interpolateTagValue<T>(definition: TagDefinition, from: T, to: T, fraction: number, way: Way): T {
  if (definition.easing === undefined) return fraction < 0.5 ? from : to;
  const { means } = argumentsOf(definition)[0];
  if (means === "alpha" && way.asLibass) return channel(from as number, to as number, fraction) as T;
  if (means === "angle" && way.shortestTurn) return interpolateAngle(from as number, to as number, fraction) as T;
  return interpolateValue(from, to, fraction, way);
}
