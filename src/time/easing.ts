import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import { clamp } from "../base/number.ts";

/** Takes the fraction of the time gone, 0 to 1, and gives the fraction of the change made. */
export type EasingFunction = (t: number) => number;

/** The curves that come as `in`, `out` and `inOut`. */
export type EasingFamily =
  "Sine" | "Quad" | "Cubic" | "Quart" | "Quint" | "Expo" | "Circ" | "Back" | "Elastic" | "Bounce";

/** `linear`, or one of Penner's 30 easings. */
export type EasingName = "linear" | `${"in" | "out" | "inOut"}${EasingFamily}`;

/** An easing by name, an acceleration as in `\t` (above 1 starts slowly), or a function. */
export type Easing = EasingName | number | EasingFunction;

const back = (pull: number) => (t: number) => t * t * ((pull + 1) * t - pull);

const elastic = (period: number) => (t: number) => 2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);

/** Four parabolas, each half as wide and a quarter as high as the next; the last is cut at its peak. */
function bounce(t: number): number {
  const x = 11 * t;
  const [peak, radius] = x > 7 ? [11, 4] : x > 3 ? [5, 2] : x > 1 ? [2, 1] : [0.5, 0.5];
  return (radius ** 2 - (x - peak) ** 2) / 16;
}

/** Each family's `in` curve, then the one its `inOut` is made from where that differs. */
const FAMILIES: Record<EasingFamily, [EasingFunction, EasingFunction?]> = {
  Sine: [(t) => 1 - Math.cos((t * Math.PI) / 2)],
  Quad: [(t) => t ** 2],
  Cubic: [(t) => t ** 3],
  Quart: [(t) => t ** 4],
  Quint: [(t) => t ** 5],
  Expo: [(t) => 2 ** (10 * (t - 1))],
  Circ: [(t) => 1 - Math.sqrt(1 - t * t)],
  Back: [back(1.70158), back(1.70158 * 1.525)],
  Elastic: [elastic(0.3), elastic(0.45)],
  Bounce: [bounce],
};

const NAMED = new Map<string, EasingFunction>([["linear", (t) => t]]);
for (const [family, [curve, half = curve]] of Object.entries(FAMILIES)) {
  NAMED.set(`in${family}`, curve);
  NAMED.set(`out${family}`, (t) => 1 - curve(1 - t));
  NAMED.set(`inOut${family}`, (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2));
}

/**
 * The name of every easing.
 * @example
 * param.choice("outBack", easingNames);
 */
export const easingNames = [...NAMED.keys()] as readonly EasingName[];

function curveOf(easing: Easing): EasingFunction {
  if (typeof easing === "function") return easing;
  if (typeof easing === "number") {
    if (!(finite(easing, "An acceleration") > 0))
      throw new KirafxError(`An acceleration must be above 0, not ${easing}`);
    return (t) => t ** easing;
  }
  const named = NAMED.get(easing);
  if (named) return named;
  throw new KirafxError(unknownName("easing", easing, easingNames));
}

/**
 * Applies an easing to `t`, which is first kept from 0 to 1.
 * @example
 * const scale = 100 + 30 * ease(frame.progress, "outBack");
 */
export function ease(t: number, easing: Easing = "linear"): number {
  const curve = curveOf(easing);
  const within = clamp(finite(t, "The progress to ease"), 0, 1);
  // Expo and Elastic only come near their ends. A user's curve may end anywhere, as one that goes there and back does.
  if (curve !== easing && (within === 0 || within === 1)) return within;
  return finite(curve(within), "What an easing function returns");
}

/**
 * The easing that CSS writes `cubic-bezier(x1, y1, x2, y2)`.
 * @example
 * ease(0.5, cubicBezier(0.25, 0.1, 0.25, 1)); // 0.802
 */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  for (const value of [x1, y1, x2, y2]) finite(value, "A control point of cubicBezier");
  if (x1 < 0 || x1 > 1 || x2 < 0 || x2 > 1) {
    throw new KirafxError(`The x1 and x2 of cubicBezier must be from 0 to 1, not ${x1} and ${x2}`);
  }
  const along = (a: number, b: number, s: number): number => 3 * s * (1 - s) * (a * (1 - s) + b * s) + s ** 3;
  return (t) => {
    if (t <= 0 || t >= 1) return clamp(t, 0, 1);
    let s = 0.5;
    for (let step = 0.25; step > 1e-12; step /= 2) s += along(x1, x2, s) < t ? step : -step;
    return along(y1, y2, s);
  };
}

function checkBase(base: number): void {
  if (!(Number.isFinite(base) && base > 1))
    throw new KirafxError(`An easing's base must be above 1, not ${show(base)}`);
}

/** An easing that starts slowly and ends `base` times as fast: `(base^t - 1) / (base - 1)`. */
export function exponentialEasing(base = 10): EasingFunction {
  checkBase(base);
  return (t) => (base ** t - 1) / (base - 1);
}

/** An easing that starts `base` times as fast as it ends; the inverse of `exponentialEasing`. */
export function logarithmicEasing(base = 10): EasingFunction {
  checkBase(base);
  return (t) => Math.log(1 + (base - 1) * t) / Math.log(base);
}
