import { finite } from "../../base/arguments.ts";
import { clamp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { Color } from "../../color/color.ts";
import { colorGradient } from "../../color/gradient.ts";
import type { Canvas, Paint, Stripe } from "./paint.ts";
import { boundsOf, directionOf, rangeAlong, slice } from "./polygons.ts";
import type { GradientFill } from "./types.ts";

/** A stripe ends where a channel has changed by this much, of 255: less is not seen as a step on letters. */
const COLOR_STEP = 9;
/** The thinnest stripe is two pixels of the video, but stays between these fractions of the font's size. */
const THINNEST = [1 / 60, 1 / 24] as const;
/** The most places along an outline at which the colour is looked up. */
const MOST_STEPS = 2000;

const distance = (a: Color, b: Color): number =>
  Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b), Math.abs(a.alpha - b.alpha));

/** The mean of some colours. */
function meanColor(colors: readonly Color[]): Color {
  const mean = (key: "r" | "g" | "b" | "alpha"): number =>
    colors.reduce((sum, color) => sum + color[key], 0) / Math.max(1, colors.length);
  return Color.rgb(mean("r"), mean("g"), mean("b"), mean("alpha"));
}

/** A gradient as stripes: thin where its colour changes fast, and wide where it does not. */
export function gradientPaint(fill: GradientFill): Paint {
  checkOptions(fill, "gradient", { colors: "any", angle: "number", across: ["piece", "line"] });
  const colorAt = colorGradient(fill.colors);
  const direction = directionOf(finite(fill.angle ?? -90, "A gradient's angle"));

  function stripes(canvas: Canvas): Stripe[] {
    const whole = rangeAlong(canvas[fill.across ?? "piece"], direction);
    const own = rangeAlong(boundsOf(canvas.outline), direction);
    const thinnest = clamp(2 * canvas.pixel, THINNEST[0] * canvas.size, THINNEST[1] * canvas.size);
    const step = Math.max(thinnest, canvas.finest ?? 0, (own.to - own.from) / MOST_STEPS) || 1;
    // Steps are counted from the gradient's start, so that neighbours and shards have their edges in the same places.
    const edge = (i: number): number => whole.from + i * step;
    const colorOf = (i: number): Color => colorAt(((i + 0.5) * step) / (whole.to - whole.from || 1));
    const first = Math.floor((own.from - whole.from) / step);
    const stop = Math.max(first + 1, Math.ceil((own.to - whole.from) / step));
    const made: Stripe[] = [];
    for (let start = first; start < stop; ) {
      const opening = colorOf(start);
      let end = start + 1;
      while (end < stop && distance(opening, colorOf(end)) < COLOR_STEP) end++;
      const from = start === first ? -Infinity : edge(start);
      const to = end === stop ? Infinity : edge(end);
      made.push({ direction, from, to, color: colorOf((start + end - 1) / 2) });
      start = end;
    }
    return made;
  }

  const samples = Array.from({ length: 9 }, (_, i) => colorAt(i / 8));
  return {
    color: meanColor(samples),
    pattern: {
      stripes,
      patches: (canvas, overlap) =>
        stripes(canvas).map(({ from, to, color }) => ({
          polygons: slice(canvas.outline, direction, from, to + overlap),
          color,
        })),
    },
  };
}
