const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** A finite number as ASS text: at most `decimals` (0 to 6) places, no trailing zeros, no exponent, no `-0`. */
export function formatNumber(value: number, decimals = 3): string {
  if ((value | 0) === value) return `${value | 0}`;
  const unit = POWERS[decimals];
  const scaled = Math.round(Math.abs(value) * unit);
  if (scaled > Number.MAX_SAFE_INTEGER) return BigInt(Math.round(value)).toString();
  // Integers print several times faster than fractions, so the two halves are printed apart.
  const whole = Math.floor(scaled / unit);
  let fraction = scaled - whole * unit;
  const sign = value < 0 && scaled > 0 ? "-" : "";
  if (fraction === 0) return sign + whole;
  let places = decimals;
  for (; fraction % 10 === 0; places--) fraction /= 10;
  return `${sign}${whole}.${`${fraction}`.padStart(places, "0")}`;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The number `t` of the way from `a` to `b`; exactly `a` at 0 and `b` at 1. */
export function lerp(a: number, b: number, t: number): number {
  return a * (1 - t) + b * t;
}
