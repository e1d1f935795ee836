import { KirafxError, show } from "../base/error.ts";
import { lastWhere } from "../base/search.ts";
import { spend } from "../base/work.ts";

/** The times of a channel's samples. Without them there is one each millisecond. */
type SampleTimes = ArrayLike<number> | undefined;

/** How far sample `i` is along the way from one sample to another, from 0 to 1. */
export const progressAt = (times: SampleTimes, from: number, to: number, i: number): number =>
  times ? (times[i] - times[from]) / (times[to] - times[from]) : (i - from) / (to - from);

/** One number of an animation, as samples, and how far a fitted curve may stray from it. */
export interface Channel {
  readonly samples: Float64Array | number[];
  readonly tolerance: number;
}

/** A stretch between two samples over which every channel follows `progress ** accel`. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly accel: number;
}

export function toleranceOf(value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new KirafxError(`A tolerance must be a number above 0, not ${show(value)}`);
}

function fits(channels: readonly Channel[], from: number, to: number, accel: number, times: SampleTimes): boolean {
  const stepsEach = channels.length / 2 + (accel === 1 ? 0 : 6);
  for (let i = from + 1; i < to; i++) {
    const even = progressAt(times, from, to, i);
    const progress = accel === 1 ? even : even ** accel;
    for (const { samples, tolerance } of channels) {
      if (Math.abs(samples[from] + (samples[to] - samples[from]) * progress - samples[i]) > tolerance) {
        spend((i - from) * stepsEach);
        return false;
      }
    }
  }
  spend((to - from) * stepsEach);
  return true;
}

/** The acceleration that takes the channel that changes most through its own midpoint. NaN if none does. */
function likelyAccel(channels: readonly Channel[], from: number, to: number, times: SampleTimes): number {
  const change = ({ samples, tolerance }: Channel): number => Math.abs(samples[to] - samples[from]) / tolerance;
  const { samples } = channels.reduce((most, channel) => (change(channel) > change(most) ? channel : most));
  const middle = Math.floor((from + to) / 2);
  const reached = (samples[middle] - samples[from]) / (samples[to] - samples[from]);
  const accel = Math.round((100 * Math.log(reached)) / Math.log(progressAt(times, from, to, middle))) / 100;
  return accel >= 0.2 && accel <= 10 ? accel : Number.NaN;
}

function accelFor(channels: readonly Channel[], from: number, to: number, times: SampleTimes): number | undefined {
  if (fits(channels, from, to, 1, times)) return 1;
  const accel = likelyAccel(channels, from, to, times);
  return accel > 0 && fits(channels, from, to, accel, times) ? accel : undefined;
}

/** Cuts samples 0 to `last` into stretches, each a whole number of strides and as long as `holds` allows. */
export function longestStretches(
  last: number,
  stride: number,
  holds: (from: number, to: number) => boolean,
): [from: number, to: number][] {
  const stretches: [number, number][] = [];
  for (let from = 0; from < last; ) {
    spend(100);
    const start = from;
    const reaches = (n: number): boolean => n === 1 || (start + n * stride <= last && holds(start, start + n * stride));
    from += stride * lastWhere(1, reaches);
    stretches.push([start, from]);
  }
  return stretches;
}

/** Few legs that follow all channels within their tolerances, from sample `first` to sample `last`. */
export function fitLegs(channels: readonly Channel[], last: number, first = 0, times?: SampleTimes): Leg[] {
  const accelOf = (from: number, to: number): number | undefined => accelFor(channels, first + from, first + to, times);
  const stretches = longestStretches(last - first, 1, (from, to) => accelOf(from, to) !== undefined);
  return stretches.map(([from, to]) => ({ from: first + from, to: first + to, accel: accelOf(from, to) ?? 1 }));
}
