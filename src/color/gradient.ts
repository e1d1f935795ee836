import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { lerp } from "../base/number.ts";
import { Color, type ColorLike } from "./color.ts";
import { type ColorSpace, spaceNamed } from "./spaces.ts";

/** A colour of a gradient, alone or with its position. */
export type ColorStop = ColorLike | readonly [color: ColorLike, position: number];

/** As in CSS: the ends default to 0 and 1, and stops with no position are spread evenly between their neighbours. */
function positionsOf(stops: readonly ColorStop[]): number[] {
  const positions: number[] = [];
  stops.forEach((stop, i) => {
    const given = Array.isArray(stop) ? finite(stop[1], "A colour stop's position") : undefined;
    if (given === undefined && i > 0 && i < stops.length - 1) return;
    const known = positions.length - 1;
    const before = positions[known];
    const position = given ?? (i === 0 ? 0 : Math.max(1, before));
    if (position < before) throw new KirafxError(`Colour stops must be in order, but ${position} follows ${before}`);
    for (let j = known + 1; j < i; j++) positions.push(lerp(before, position, (j - known) / (i - known)));
    positions.push(position);
  });
  return positions;
}

/**
 * A function from a position, 0 to 1 unless the stops say otherwise, to the gradient's colour there.
 * @example
 * const sunset = colorGradient(["gold", ["tomato", 0.7], "indigo"], "oklab");
 * ass`{\1c${sunset((syl.center - line.left) / line.width)}}`;
 */
export function colorGradient(stops: readonly ColorStop[], space: ColorSpace = "rgb"): (position: number) => Color {
  if (!Array.isArray(stops) || stops.length === 0) {
    throw new KirafxError(`A gradient needs a list of one or more colours, not ${show(stops)}`);
  }
  spaceNamed(space);
  const colors = stops.map((stop) => Color.from(Array.isArray(stop) ? stop[0] : stop));
  const positions = positionsOf(stops);
  return (position) => {
    finite(position, "A position in a gradient");
    const next = positions.findIndex((stop) => stop > position);
    if (next <= 0) return colors[next === 0 ? 0 : colors.length - 1];
    const t = (position - positions[next - 1]) / (positions[next] - positions[next - 1]);
    return colors[next - 1].mix(colors[next], t, space);
  };
}
