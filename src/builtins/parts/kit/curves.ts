export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** The value a fraction `t` of the way from `a` to `b`. */
export const lerp = (a: number, b: number, t: number): number => a + (b - a) * t;

/** How far `t` has come from `from` to `to`: 0 before, and 1 after. */
export const ramp = (t: number, from: number, to: number): number => clamp((t - from) / (to - from), 0, 1);

/** The height of something thrown, from 0 up to 1 and back. */
export const arc = (t: number): number => 4 * t * (1 - t);
