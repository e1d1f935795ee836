// Cuts a way into the fewest events. One `\move` can wait, glide in a straight line at an even pace, and wait again.
import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { intervalOf, lastWhere } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { type Channel, progressAt } from "../../fx/fit.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Timestamps } from "../../time/timestamps.ts";
import { nextRest, restEnd } from "./curve.ts";
import { CENTISECOND } from "./sampling.ts";

/** One event's time and place. It glides from `from` to `to` during `glide`. */
export interface Leg extends TimeSpan {
  readonly from: Point;
  readonly to: Point;
  readonly glide: TimeSpan;
}

/** Where something is at each of some times. */
export interface Way {
  readonly times: readonly number[];
  readonly x: Channel;
  readonly y: Channel;
}

/** A leg shorter than this might show on no frame at all. */
const SHORTEST = 30;

export const isOnGrid = (time: number): boolean => time % CENTISECOND === 0;

/** The first frame that an event from `startTime` shows on, and when an event for that frame alone would end. */
export function frameFrom(
  startTime: number,
  timestamps: Timestamps,
): { readonly time: number; readonly endTime: number } {
  const frame = timestamps.timeToFrame(startTime, "start");
  const time = timestamps.frameToTime(frame);
  const end = CENTISECOND * Math.round(timestamps.frameToTime(frame, "end") / CENTISECOND);
  return { time, endTime: Math.max(end, CENTISECOND * (Math.floor(time / CENTISECOND) + 1)) };
}

const pointAt = ({ x, y }: Way, i: number): Point => ({ x: x.samples[i], y: y.samples[i] });

function isStraight({ times, x, y }: Way, from: number, to: number): boolean {
  spend(to - from);
  for (let i = from + 1; i < to; i++) {
    const progress = progressAt(times, from, to, i);
    const dx = lerp(x.samples[from], x.samples[to], progress) - x.samples[i];
    const dy = lerp(y.samples[from], y.samples[to], progress) - y.samples[i];
    if (dx * dx + dy * dy > x.tolerance ** 2) return false;
  }
  return true;
}

/** The leg from one sample to another that is exactly right at `time`, on the one frame that shows it. */
function frameLeg(way: Way, from: number, to: number, time: number): Leg {
  const { times } = way;
  const span = { startTime: times[from], endTime: times[to] };
  const i = intervalOf(times, time);
  const between = (first: number, last: number, axis: "x" | "y"): number =>
    lerp(way[axis].samples[first], way[axis].samples[last], (time - times[first]) / (times[last] - times[first]));
  const dx = time < span.endTime ? between(i, i + 1, "x") - between(from, to, "x") : 0;
  const dy = time < span.endTime ? between(i, i + 1, "y") - between(from, to, "y") : 0;
  const moved = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  return { ...span, from: moved(pointAt(way, from)), to: moved(pointAt(way, to)), glide: span };
}

/** The legs from one sample to another. Both are at whole centiseconds, as all the cuts are. */
export function legsOf(way: Way, first: number, last: number, timestamps: () => Timestamps): Leg[] {
  const { times } = way;
  const channels = [way.x, way.y];
  const legs: Leg[] = [];
  let rest = first;
  for (let from = first; from < last; ) {
    const setsOff = restEnd(channels, from, last);
    if (rest <= setsOff) rest = nextRest(channels, times, setsOff, last);
    const stop = rest;
    const reaches = (i: number): boolean => i <= setsOff + 1 || (i <= stop && isStraight(way, setsOff, i));
    let arrives = Math.min(last, lastWhere(setsOff + 1, reaches));
    let to = restEnd(channels, arrives, last);
    // The millisecond before a jump belongs to the event that ends at the jump.
    if (to < last && times[to + 1] - times[to] === 1 && isOnGrid(times[to + 1])) to++;
    while (!isOnGrid(times[to])) to--;
    arrives = Math.min(arrives, to);
    // A jump just as an event ends is not seen, so the event need not move.
    if (times[to] - times[setsOff] <= 1) arrives = setsOff;

    if (to < last && times[to] - times[from] < SHORTEST) {
      const frame = frameFrom(times[from], timestamps());
      let end = from + 1;
      while (!isOnGrid(times[end])) end++;
      for (let i = end; i <= last && times[i] <= frame.endTime; i++) if (isOnGrid(times[i])) end = i;
      if (end > to) {
        legs.push(frameLeg(way, from, end, frame.time));
        from = end;
        continue;
      }
    }
    const glide = { startTime: times[setsOff], endTime: times[arrives] };
    legs.push({
      startTime: times[from],
      endTime: times[to],
      from: pointAt(way, from),
      to: pointAt(way, Math.max(from, arrives)),
      glide,
    });
    from = to;
  }
  return legs;
}
