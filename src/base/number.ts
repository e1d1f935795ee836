const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** The fractions of the usual precision, as they come to be written. */
const THOUSANDTHS = new Array<string | undefined>(1000);

/** The point and the digits after it, without trailing zeros; nothing for 0. */
function fractionText(fraction: number, decimals: number): string {
  if (fraction === 0) return "";
  let rest = fraction;
  let places = decimals;
  for (; rest % 10 === 0; places--) rest /= 10;
  return `.${`${rest}`.padStart(places, "0")}`;
}

/** A finite number as ASS text: at most `decimals` (0 to 6) places, no trailing zeros, no exponent, no `-0`. */
export function formatNumber(value: number, decimals = 3): string {
  if ((value | 0) === value) return `${value | 0}`;
  const unit = POWERS[decimals];
  const scaled = Math.round(Math.abs(value) * unit);
  if (scaled > Number.MAX_SAFE_INTEGER) return BigInt(Math.round(value)).toString();
  // Integers print several times faster than fractions, so the two halves are printed apart.
  const whole = Math.floor(scaled / unit);
  const fraction = scaled - whole * unit;
  const head = value < 0 && scaled > 0 ? `-${whole}` : `${whole}`;
  if (decimals !== 3) return head + fractionText(fraction, decimals);
  THOUSANDTHS[fraction] ??= fractionText(fraction, 3);
  return head + THOUSANDTHS[fraction];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The number `t` of the way from `a` to `b`; exactly `a` at 0 and `b` at 1. */
export function lerp(a: number, b: number, t: number): number {
  return a * (1 - t) + b * t;
}
