import { KirafxError, show } from "../../base/error.ts";
import { clamp } from "../../base/number.ts";
import { intervalOf } from "../../base/search.ts";
import { Color } from "../../color/color.ts";
import { interpolateValue } from "../../format/tags/interpolate.ts";
import { keyframes, type TrackKey } from "../../fx/keyframes.ts";
import { type Easing, ease } from "../../time/easing.ts";
import type { TimeSpan } from "../../time/span.ts";
import { checkPoseValue, type FullPose, fullPose, HOME, mergePoses } from "./full-pose.ts";
import type { Pose, PoseFunction, PoseInput, PoseTracks } from "./types.ts";

type Value = number | Color;
type Track = (progress: number, elapsed: number) => unknown;

/** A sum of fractions may come out a little above 1. No animation has a key within its first 2 ms and none after. */
const LAST_PROGRESS = 2;

/** A pose at any time of the video. */
export interface Motion {
  at(time: number): FullPose;
  /** The spans in which it may change. Between them it stands still. */
  readonly busy: readonly TimeSpan[];
}

function checked(key: string, value: unknown): Value {
  checkPoseValue(key, value ?? null);
  return typeof value === "string" ? Color.parse(value) : (value as Value);
}

/** Values that are spread evenly. Past either end the nearest step runs on, so that an easing can overshoot. */
function listTrack(values: readonly Value[]): (progress: number) => Value {
  const steps = values.length - 1;
  const places = values.map((_, i) => i);
  if (steps === 0) return () => values[0];
  return (progress) => {
    const i = intervalOf(places, progress * steps);
    return interpolateValue(values[i], values[i + 1], progress * steps - i);
  };
}

/** Keys count from 0 at the start to 1 at the end, or in milliseconds if any is later than that. */
function keyedTrack(key: string, keys: readonly TrackKey<unknown>[]): Track {
  const valueAt = keyframes(keys.map(([time, value, easing]) => [time, checked(key, value), easing] as const));
  return keys.some(([time]) => time > LAST_PROGRESS) ? (_, elapsed) => valueAt(elapsed) : valueAt;
}

function trackOf(key: string, value: unknown): Track {
  if (typeof value === "function") return (progress) => value(progress);
  if (!Array.isArray(value)) return listTrack([checked(key, value)]);
  if (value.length === 0) throw new KirafxError(`A pose's ${key} is an empty list. Give it values, as in [0, 1]`);
  return value.every(Array.isArray)
    ? keyedTrack(key, value as unknown as TrackKey<unknown>[])
    : listTrack(value.map((each) => checked(key, each)));
}

/** Any way of writing a pose over time, as a function. */
export function poseFunction(input: PoseInput): PoseFunction {
  if (typeof input === "function") return input;
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    throw new KirafxError(`A pose must be an object such as { y: [-20, 0] }, or a function, not ${show(input)}`);
  }
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  const tracks = given.map(([key, value]) => ({ key, at: trackOf(key, value) }));
  return (progress, elapsed) => {
    const pose: Record<string, unknown> = {};
    for (const { key, at } of tracks) pose[key] = at(progress, elapsed);
    return pose as Pose;
  };
}

const isFixed = (input: PoseInput): boolean =>
  typeof input !== "function" &&
  Object.values(input as PoseTracks).every((value) => typeof value !== "function" && !Array.isArray(value));

/** A pose played over a span. Before it the first pose holds, and after it the last. */
export function motionOf(input: PoseInput, span: TimeSpan, easing?: Easing): Motion {
  const poseAt = poseFunction(input);
  const duration = span.endTime - span.startTime;
  const during = (progress: number): FullPose =>
    fullPose(poseAt(easing === undefined ? progress : ease(progress, easing), progress * duration));
  const first = during(0);
  if (isFixed(input)) return { at: () => first, busy: [] };
  const last = during(1);
  return {
    at(time) {
      if (time >= span.endTime) return last;
      return time <= span.startTime ? first : during(clamp((time - span.startTime) / duration, 0, 1));
    },
    busy: [span],
  };
}

/** Several motions at once. */
export function mergeMotions(motions: readonly Motion[]): Motion {
  return {
    at: (time) => motions.reduce((pose: FullPose, motion) => mergePoses(pose, motion.at(time)), HOME),
    busy: motions.flatMap(({ busy }) => busy),
  };
}
