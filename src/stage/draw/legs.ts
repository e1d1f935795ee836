// Cuts a way into the fewest events. One `\move` can wait, glide in a straight line at an even pace, and wait again.

import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { intervalOf, lastWhere } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { interpolateValue } from "../../format/tags/interpolate.ts";
import { type Channel, progressAt } from "../../fx/fit.ts";
import { CENTISECOND } from "../../time/ass-time.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Timestamps } from "../../time/timestamps.ts";
import { nextRest, restEnd } from "./curve.ts";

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

/** A leg may cut a corner by this much more than the tolerance, since `evenedOut` then takes back a quarter or more. */
const SLACK = 4 / 3;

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
    if (dx * dx + dy * dy > (SLACK * x.tolerance) ** 2) return false;
  }
  return true;
}

/** How far the way is, halfway between two samples, from the straight line between them. */
function bulgeOf(way: Way, from: number, to: number): Point {
  const middle = intervalOf(way.times, (way.times[from] + way.times[to]) / 2);
  const straight = interpolateValue(pointAt(way, from), pointAt(way, to), progressAt(way.times, from, to, middle));
  return { x: way.x.samples[middle] - straight.x, y: way.y.samples[middle] - straight.y };
}

/** Legs all cut inside a curve. With each joint moved outwards by half as much, they miss it by only that half. */
function evenedOut(legs: readonly Leg[], bulges: ReadonlyMap<Leg, Point>): Leg[] {
  const joint = (before: Leg | undefined, after: Leg | undefined): Point | undefined => {
    const first = before && bulges.get(before);
    const second = after && bulges.get(after);
    if (!first || !second || before.glide.endTime !== after.glide.startTime || !isSamePlace(before.to, after.from))
      return undefined;
    return { x: after.from.x + (first.x + second.x) / 4, y: after.from.y + (first.y + second.y) / 4 };
  };
  return legs.map((leg, i) => ({
    ...leg,
    from: joint(legs[i - 1], leg) ?? leg.from,
    to: joint(leg, legs[i + 1]) ?? leg.to,
  }));
}

/** A leg moved so that it is at some place at some time. */
function movedThrough(leg: Leg, time: number, place: Point): Leg {
  const own = placeAt(leg, time);
  const moved = ({ x, y }: Point): Point => ({ x: x + place.x - own.x, y: y + place.y - own.y });
  return { ...leg, from: moved(leg.from), to: moved(leg.to) };
}

/** The leg from one sample to another that is right at `time`, on the one frame that shows it. */
function frameLeg(way: Way, from: number, to: number, time: number): Leg {
  const { times } = way;
  const span = { startTime: times[from], endTime: times[to] };
  const chord = { ...span, from: pointAt(way, from), to: pointAt(way, to), glide: span };
  if (time >= span.endTime) return chord;
  const i = intervalOf(times, time);
  const place = interpolateValue(pointAt(way, i), pointAt(way, i + 1), (time - times[i]) / (times[i + 1] - times[i]));
  // A chord that is near enough stays joined to the legs beside it.
  const own = placeAt(chord, time);
  return Math.hypot(place.x - own.x, place.y - own.y) > way.x.tolerance ? movedThrough(chord, time, place) : chord;
}

/** The legs of a whole way. It starts and ends on whole centiseconds, as all the cuts do. */
export function legsOf(way: Way, timestamps: () => Timestamps): Leg[] {
  const { times } = way;
  const last = times.length - 1;
  const channels = [way.x, way.y];
  const legs: Leg[] = [];
  const bulges = new Map<Leg, Point>();
  let rest = 0;
  for (let from = 0; from < last; ) {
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
    const leg = {
      startTime: times[from],
      endTime: times[to],
      from: pointAt(way, from),
      to: pointAt(way, Math.max(from, arrives)),
      glide,
    };
    legs.push(leg);
    if (arrives > setsOff) bulges.set(leg, bulgeOf(way, setsOff, arrives));
    from = to;
  }
  return evenedOut(legs, bulges);
}

function placeAt({ from, to, glide }: Leg, time: number): Point {
  if (time <= glide.startTime || time >= glide.endTime) return time <= glide.startTime ? from : to;
  return interpolateValue(from, to, (time - glide.startTime) / (glide.endTime - glide.startTime));
}

const isSamePlace = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** What there is of some legs in a span. All coats take theirs from the same ones, so that none slips against another. */
export function legsDuring(legs: readonly Leg[], span: TimeSpan): Leg[] {
  const isOver = (i: number): boolean => i < 0 || (i < legs.length && legs[i].endTime <= span.startTime);
  const cut: Leg[] = [];
  for (let i = lastWhere(0, isOver) + 1; i < legs.length && legs[i].startTime < span.endTime; i++) {
    const leg = legs[i];
    const startTime = Math.max(leg.startTime, span.startTime);
    const endTime = Math.min(leg.endTime, span.endTime);
    const glide = {
      startTime: Math.max(leg.glide.startTime, startTime),
      endTime: Math.min(leg.glide.endTime, endTime),
    };
    const own = { startTime, endTime, from: placeAt(leg, startTime), to: placeAt(leg, endTime), glide };
    // A leg that has lost its glide is only the wait before the next one.
    const before = cut.at(-1);
    if (before && isSamePlace(before.from, before.to) && isSamePlace(before.to, own.from))
      cut[cut.length - 1] = { ...own, startTime: before.startTime };
    else cut.push(own);
  }
  return cut;
}

/** One leg for a span of about a frame, even if the way bends in it. It is right at `time`. */
export function legAcross(legs: readonly Leg[], frame: TimeSpan & { readonly time: number }): Leg {
  const cut = legsDuring(legs, frame);
  if (cut.length === 1) return cut[0];
  const span = { startTime: frame.startTime, endTime: frame.endTime };
  const chord = { ...span, from: cut[0].from, to: cut[cut.length - 1].to, glide: span };
  return movedThrough(
    chord,
    frame.time,
    placeAt(cut.findLast(({ startTime }) => startTime <= frame.time) ?? cut[0], frame.time),
  );
}
