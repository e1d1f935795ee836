import type Fraction from "fraction.js";
import { KirafxError, type Place, show } from "../base/error.ts";
import { fractionJs } from "../base/platform/packages.ts";

/** Frames a second: `25`, `24000 / 1001`, `"23.976"`, `"24000/1001"`, or a fraction.js `Fraction`. */
export type FrameRate = number | string | { toFraction(): string };

const SLOWEST = 0.001;
const FASTEST = 1_000_000;

/** An exact number from whole numbers or from decimal text. */
export function exact(value: number | string, divisor = 1): Fraction {
  return new (fractionJs())(value).div(divisor);
}

function readRate(rate: FrameRate): Fraction | undefined {
  // A float such as 24000 / 1001 stands for the simplest fraction that is that near.
  if (typeof rate === "number") return rate > 0 && rate <= FASTEST ? exact(rate.toFixed(15)).simplify(1e-9) : undefined;
  const text = typeof rate === "string" ? rate : (rate?.toFraction?.() ?? "");
  const match = /^(\d{1,18}(?:\.\d{1,18})?)(?: ?\/ ?(\d{1,18}))?$/.exec(text.trim());
  if (!match || Number(match[2]) === 0) return undefined;
  return exact(match[1]).div(match[2] ?? 1);
}

/** How many milliseconds one frame lasts at a rate. */
export function frameLength(rate: FrameRate, place?: Place): Fraction {
  const fps = readRate(rate);
  if (fps && fps.valueOf() >= SLOWEST && fps.valueOf() <= FASTEST) return fps.inverse().mul(1000);
  throw new KirafxError(`${show(rate)} is not a frame rate. Write it as 25, 23.976 or 24000/1001`, place);
}
