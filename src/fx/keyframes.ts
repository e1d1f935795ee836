import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { intervalOf } from "../base/search.ts";
import { type Easing, ease } from "../time/easing.ts";
import { type Interpolable, type Interpolated, type InterpolateOptions, mixerOf } from "./interpolate.ts";
import { withEasing } from "./with-easing.ts";

/** A value at a time, and the easing of the span that leads up to it. */
export type TrackKey<T> = readonly [time: number, value: T, easing?: Easing];

/**
 * A function from a time to the value there. It holds its first and last values, and jumps where two keys share a time.
 * @example
 * const size = keyframes([[0, 100], [120, 140, "outQuad"], [500, 100, "outBounce"]]);
 * size(frame.elapsed);
 */
export function keyframes<T extends Interpolable>(
  keys: readonly TrackKey<T>[],
  options?: Easing | InterpolateOptions,
): (time: number) => Interpolated<T> {
  if (!Array.isArray(keys) || keys.length === 0 || !keys.every(Array.isArray)) {
    throw new KirafxError(`keyframes needs a list of [time, value] pairs, not ${show(keys)}`);
  }
  const { easing: usual, space } = withEasing(options, "keyframes", ["easing", "space"]);
  // Short syllables often put a computed key before the one above it, so such a key waits for that one.
  let latest = Number.NEGATIVE_INFINITY;
  const times = keys.map(([time]) => {
    latest = Math.max(latest, finite(time, "A keyframe's time"));
    return latest;
  });
  return (time) => {
    const i = intervalOf(times, finite(time, "The time to read keyframes at"));
    const [[, from], [, to, easing = usual] = keys[i]] = [keys[i], keys[i + 1]];
    const t = time < times[i] ? 0 : time < times[i + 1] ? (time - times[i]) / (times[i + 1] - times[i]) : 1;
    return mixerOf(from, to)(from, to, ease(t, easing), space) as Interpolated<T>;
  };
}
