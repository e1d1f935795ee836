// Values that `\t` can play. Each group of them is fitted once, over all of a body's time. An event then takes the steps
// that overlap it, with times that may lie outside it, so that one event takes over from another with no jump.
import { formatNumber } from "../../base/number.ts";
import { lastWhere } from "../../base/search.ts";
import { type Channel, fitLegs, type Leg } from "../../fx/fit.ts";
import type { TimeSpan } from "../../time/span.ts";

/** A value that stands still for this many milliseconds is at rest, and is then written exactly. */
const REST = 40;

/** One number of each of some items. */
export function channelOf<T>(items: readonly T[], tolerance: number, read: (item: T) => number): Channel {
  return { samples: items.map(read), tolerance };
}

function isConstant({ samples }: Channel): boolean {
  for (let i = 1; i < samples.length; i++) if (samples[i] !== samples[0]) return false;
  return true;
}

/** The last sample, up to `last`, that is the same as sample `from` in all channels. */
export function restEnd(channels: readonly Channel[], from: number, last: number): number {
  let end = last;
  for (const { samples, tolerance } of channels) {
    let same = from;
    while (same < end && Math.abs(samples[same + 1] - samples[from]) < tolerance / 1000) same++;
    end = same;
  }
  return end;
}

/** The first sample after `from` at which the channels come to rest, or `last`. */
export function nextRest(channels: readonly Channel[], times: readonly number[], from: number, last: number): number {
  for (let i = from + 1; i < last; i++) {
    const end = restEnd(channels, i, last);
    if (end > i && (end === last || times[end] - times[i] >= REST)) return i;
  }
  return last;
}

/** The steps in which some channels change, between samples at some times. Outside those steps they rest. */
export interface Curve {
  readonly times: readonly number[];
  readonly steps: readonly Leg[];
}

export function fitCurve(all: readonly Channel[], times: readonly number[]): Curve {
  const channels = all.filter((channel) => !isConstant(channel));
  const last = times.length - 1;
  const steps: Leg[] = [];
  for (let from = restEnd(channels, 0, last); from < last; ) {
    const to = nextRest(channels, times, from, last);
    for (const step of fitLegs(channels, to, from, times)) steps.push(step);
    from = restEnd(channels, to, last);
  }
  return { times, steps };
}

/** The tags of one block of an event: first the values, then the `\t`s that change them. */
export class Block {
  readonly #span: TimeSpan;
  readonly #transforms = new Map<string, { readonly start: number; tags: string }>();
  #values = "";

  constructor(span: TimeSpan) {
    this.#span = span;
  }

  /**
   * Adds a curve. A clip comes last, since its parenthesis closes the `\t`.
   * @param spell Gives the tags for a sample.
   * @param usual The tags that would change nothing at the start.
   */
  add({ times, steps }: Curve, spell: (sample: number) => string, usual?: string): void {
    const { startTime, endTime } = this.#span;
    const isOver = (i: number): boolean => i < 0 || (i < steps.length && times[steps[i].to] <= startTime);
    const first = steps.length > 0 ? lastWhere(0, isOver) + 1 : 0;
    let current = spell(steps[first]?.from ?? times.length - 1);
    if (current !== usual) this.#values += current;
    for (let i = first; i < steps.length && times[steps[i].from] < endTime; i++) {
      const { from, to, accel } = steps[i];
      const tags = spell(to);
      if (tags === current) continue;
      current = tags;
      const start = times[from] - startTime;
      const key = `${start},${times[to] - startTime},${accel === 1 ? "" : `${formatNumber(accel)},`}`;
      this.#transforms.set(key, { start, tags: (this.#transforms.get(key)?.tags ?? "") + tags });
    }
  }

  toString(): string {
    if (this.#transforms.size === 0) return this.#values;
    const sorted = [...this.#transforms].sort(([, a], [, b]) => a.start - b.start);
    return this.#values + sorted.map(([key, { tags }]) => `\\t(${key}${tags})`).join("");
  }
}
