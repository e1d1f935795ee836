// Chooses the times at which a body is looked at.
//
// Goal: few samples, such that straight lines between them are as good as the true motion.
// Method: about one a frame while anything may change. Where the motion bends, or something switches on or off,
// one each centisecond, which is the finest time that a file can hold. A jump is then found to the millisecond.
// Edge cases: a blink shorter than a frame can be missed, as a player would miss it. A span of over ten minutes
// is looked at more coarsely.

import { spend } from "../../base/work.ts";
import { CENTISECOND } from "../../time/ass-time.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Tint } from "../pose/full-pose.ts";

import type { Moment } from "./moment.ts";

const COARSE = 40;
const MOST_COARSE_SAMPLES = 15_000;
/** A span shorter than this is looked at finely from the start. */
const SHORT = 160;
/** The steps of work that one sample takes, with its share of fitting and writing. */
const SAMPLE_WORK = 400;
/** What a change from clear to solid counts as, in tolerances. */
const FULL_RANGE = 40;

interface Sample {
  readonly moment: Moment;
  /** All that changes gradually, in tolerances. */
  readonly marks: readonly number[];
  /** All that switches, as bits. */
  readonly switches: number;
}

/** What the sampler needs to know of a body. */
export interface Sampled extends TimeSpan {
  momentAt(time: number): Moment;
  /** The spans in which it may change, and those in which it changes too fast for coarse samples. */
  readonly busy: readonly TimeSpan[];
  readonly hectic: readonly TimeSpan[];
  /** Its radius and its tolerance, in pixels. */
  readonly radius: number;
  readonly tolerance: number;
}

const SHINING = 1;

/** What decides which events there are, and so must be timed to the centisecond. */
function switchesOf({ pose, sung, wipe = 0, borderFront }: Moment): number {
  const { shine = 0, reveal, conceal } = pose;
  const states = [
    shine > 0 && shine < 1,
    wipe > 0 && wipe < 1,
    sung < 1 && wipe === 0,
    reveal < 1,
    conceal > 0,
    borderFront > 0,
  ];
  let bits = 0;
  for (let i = 0; i < states.length; i++) if (states[i]) bits |= 1 << i;
  return bits;
}

function pushTint(marks: number[], tint: Tint | undefined): void {
  const weight = (FULL_RANGE * (tint?.amount ?? 0)) / 255;
  marks.push(weight * 255, weight * (tint?.color.r ?? 0), weight * (tint?.color.g ?? 0), weight * (tint?.color.b ?? 0));
}

function marksOf(moment: Moment, { radius, tolerance }: Sampled): number[] {
  const { pose, home } = moment;
  const size = radius / tolerance;
  const degree = (size * Math.PI) / 180;
  // biome-ignore format: one kind of value a row
  const marks = [
    moment.x / tolerance, moment.y / tolerance,
    moment.scaleX * size, moment.scaleY * size,
    moment.frz * degree, pose.rotateX * degree, pose.rotateY * degree,
    pose.reveal * size, pose.conceal * size, (moment.wipe ?? 0) * size, moment.borderFront * size,
    pose.fillOpacity * home.opacity * FULL_RANGE, pose.borderOpacity * FULL_RANGE, moment.sung * FULL_RANGE,
    (2 * pose.blur) / tolerance,
  ];
  pushTint(marks, pose.tint);
  pushTint(marks, pose.borderTint);
  return marks;
}

/** The largest change between two samples. */
function change(a: Sample, b: Sample): number {
  let most = 0;
  for (let i = 0; i < a.marks.length; i++) most = Math.max(most, Math.abs(a.marks[i] - b.marks[i]));
  return most;
}

/** Whether a sample is off the straight line between its neighbours. */
function isBent(before: Sample | undefined, sample: Sample, after: Sample | undefined): boolean {
  if (!before || !after) return false;
  const progress = (sample.moment.time - before.moment.time) / (after.moment.time - before.moment.time);
  return sample.marks.some(
    (mark, i) => Math.abs(before.marks[i] * (1 - progress) + after.marks[i] * progress - mark) > 1,
  );
}

const gridBefore = (time: number): number => CENTISECOND * Math.floor(time / CENTISECOND);
const gridAfter = (time: number): number => CENTISECOND * Math.ceil(time / CENTISECOND);

function coarseTimes({ startTime, endTime, busy, hectic }: Sampled): number[] {
  const times = new Set([startTime, endTime]);
  const add = (span: TimeSpan, least: number): void => {
    const from = Math.max(startTime, gridBefore(span.startTime));
    const to = Math.min(endTime, gridAfter(span.endTime));
    if (from > to) return;
    const step = Math.max(to - from < SHORT ? CENTISECOND : least, gridAfter((to - from) / MOST_COARSE_SAMPLES));
    spend((SAMPLE_WORK * (to - from)) / step);
    // The sample before each end shows a jump there. Steps fall on one grid, so that spans share their samples.
    times
      .add(Math.max(startTime, from - CENTISECOND))
      .add(from)
      .add(Math.max(from, to - CENTISECOND))
      .add(to);
    for (let time = step * Math.ceil(from / step); time < to; time += step) times.add(time);
  };
  for (const span of busy) add(span, COARSE);
  for (const span of hectic) add(span, CENTISECOND);
  return [...times].sort((a, b) => a - b);
}

/** A body's moments from its start to its end, which are whole centiseconds. */
export function sampleMoments(sampled: Sampled): Moment[] {
  const sampleAt = (time: number): Sample => {
    const moment = sampled.momentAt(time);
    return { moment, marks: marksOf(moment, sampled), switches: switchesOf(moment) };
  };

  const coarse = coarseTimes(sampled).map(sampleAt);
  // A corner where a span starts or ends has a sample already.
  const ends = new Set(sampled.busy.flatMap(({ startTime, endTime }) => [startTime, endTime]));
  const bends = coarse.map(
    (sample, i) => !ends.has(sample.moment.time) && isBent(coarse[i - 1], sample, coarse[i + 1]),
  );
  const fine = [coarse[0]];
  for (let i = 1; i < coarse.length; i++) {
    const before = coarse[i - 1];
    const after = coarse[i];
    const isRough = bends[i - 1] || bends[i] || before.switches !== after.switches || (before.switches & SHINING) > 0;
    if (isRough && after.moment.time - before.moment.time <= COARSE) {
      spend(3 * SAMPLE_WORK);
      for (let time = before.moment.time + CENTISECOND; time < after.moment.time; time += CENTISECOND)
        fine.push(sampleAt(time));
    }
    fine.push(after);
  }

  /** The samples on both sides of the millisecond that has most of the change between two others. */
  function jumpBetween(before: Sample, after: Sample): Sample[] {
    if (after.moment.time - before.moment.time === 1) return [before, after];
    const middle = sampleAt(Math.floor((before.moment.time + after.moment.time) / 2));
    return change(before, middle) > change(middle, after) ? jumpBetween(before, middle) : jumpBetween(middle, after);
  }

  const changes = fine.map((sample, i) => (i > 0 ? change(fine[i - 1], sample) : 0));
  const moments = [fine[0].moment];
  for (let i = 1; i < fine.length; i++) {
    const before = fine[i - 1];
    const after = fine[i];
    const isSudden = changes[i] > 2 && changes[i] > 3 * Math.min(changes[i - 1], changes[i + 1] ?? 0);
    if (isSudden && after.moment.time - before.moment.time === CENTISECOND) {
      const [from, to] = jumpBetween(before, after);
      const isJump = change(from, to) > changes[i] / 2;
      if (isJump && from !== before) moments.push(from.moment);
      if (isJump && to !== after) moments.push(to.moment);
    }
    moments.push(after.moment);
  }
  return moments;
}
