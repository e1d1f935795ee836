// Turns a pose animation into a motion that joins its piece's life with no jump.
import { notNegative } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import { ease } from "../../time/easing.ts";
import type { TimeSpan } from "../../time/span.ts";
import { type FullPose, fullPose, HOME, poseKeys, weakenPose } from "../pose/full-pose.ts";
import { type Motion, motionOf, poseFunction } from "../pose/tracks.ts";
import type { Pose, PoseFunction, PoseTracks } from "../pose/types.ts";
import type { PhaseName, PoseAnimation } from "./types.ts";

const SETTINGS = ["from", "to", "pose", "easing", "duration", "stagger"];
/** The milliseconds in which a pose that is not at home where its phase ends eases home, or away from home before it starts. */
const BRIDGE = 120;

/** The values at home. Those that are not here, such as colours and angles, are the same at both ends. */
// biome-ignore format: one kind of value a row
const AT_HOME: Pose = {
  x: 0, y: 0, scale: 1, scaleX: 1, scaleY: 1, rotate: 0, rotateX: 0, rotateY: 0,
  opacity: 1, fillOpacity: 1, borderOpacity: 1, blur: 0, reveal: 1, conceal: 0,
};

/** A value at one end of an animation, which only the other end may have given. `progress` says which end it is. */
function valueAt(key: keyof Pose, own: Pose, other: Pose, progress: 0 | 1): unknown {
  if (own[key] !== undefined) return own[key];
  if (key === "tint") return Number(own.color !== undefined);
  if (key === "borderTint") return Number(own.borderColor !== undefined);
  if (key === "sung" || key === "wipe" || key === "shine") return progress;
  return AT_HOME[key] ?? other[key];
}

function tracksBetween(from: Pose, to: Pose): PoseTracks {
  const given = (poseKeys() as (keyof Pose)[]).filter((key) => (from[key] ?? to[key]) !== undefined);
  if (given.includes("color")) given.push("tint");
  if (given.includes("borderColor")) given.push("borderTint");
  return Object.fromEntries(given.map((key) => [key, [valueAt(key, from, to, 0), valueAt(key, to, from, 1)]]));
}

/** Throws if an animation has a key or a value that it cannot have. */
export function checkAnimation(animation: PoseAnimation): void {
  const known = [...SETTINGS, ...poseKeys()];
  const unknown = Object.keys(animation).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new KirafxError(unknownName("pose value", unknown, known));
  const { from = {}, to = {}, pose, easing, duration = 0, stagger = 0, ...tracks } = animation;
  fullPose(from);
  fullPose(to);
  poseFunction(tracks);
  ease(0, easing);
  notNegative(duration, "A part's duration");
  notNegative(stagger, "A part's stagger");
  if (pose !== undefined && typeof pose !== "function") {
    throw new KirafxError(`A part's pose must be a function, not ${show(pose)}. Put other values straight in the part`);
  }
}

function poseOf(animation: PoseAnimation, phase: PhaseName): PoseFunction {
  const { from, to, pose, easing: _easing, duration: _duration, stagger: _stagger, ...tracks } = animation;
  const isFixed =
    !from &&
    !to &&
    !pose &&
    Object.values(tracks).every((value) => typeof value !== "function" && !Array.isArray(value));
  // With nothing else to go by, fixed values are where a lead-in comes from, and where any other phase leads.
  if (isFixed)
    return poseFunction(phase === "enter" ? tracksBetween(tracks as Pose, {}) : tracksBetween({}, tracks as Pose));
  const tracked = poseFunction({ ...tracksBetween(from ?? {}, to ?? {}), ...tracks });
  return pose ? (progress, elapsed) => Object.assign(tracked(progress, elapsed), pose(progress, elapsed)) : tracked;
}

function isHome(pose: FullPose): boolean {
  const { x, y, rotate, rotateX, rotateY, blur, conceal, tint, borderTint } = pose;
  const offsets = [x, y, rotate, rotateX, rotateY, blur, conceal, tint?.amount ?? 0, borderTint?.amount ?? 0];
  const factors = [pose.scaleX, pose.scaleY, pose.fillOpacity, pose.borderOpacity, pose.reveal];
  return offsets.every((value) => Math.abs(value) < 1e-6) && factors.every((value) => Math.abs(value - 1) < 1e-6);
}

/** An animation played over a span of its phase. Outside that it eases home, but where `sing` ends it stays. */
export function animationMotion(animation: PoseAnimation, phase: PhaseName, span: TimeSpan): Motion {
  const motion = motionOf(poseOf(animation, phase), span, animation.easing);
  const { startTime, endTime } = span;
  const first = motion.at(startTime - 1);
  const last = motion.at(endTime);
  const before = phase === "enter" || isHome(first) ? [] : [{ startTime: startTime - BRIDGE, endTime: startTime }];
  const after = phase !== "enter" || isHome(last) ? [] : [{ startTime: endTime, endTime: endTime + BRIDGE }];
  const bridged = (pose: FullPose, distance: number): FullPose =>
    weakenPose(pose, ease(Math.max(0, 1 - distance / BRIDGE), "inOutSine"));
  return {
    at(time) {
      if (time < startTime && phase !== "enter") return before.length > 0 ? bridged(first, startTime - time) : HOME;
      if (time > endTime && phase === "enter") return after.length > 0 ? bridged(last, time - endTime) : HOME;
      return motion.at(time);
    },
    busy: [...before, span, ...after],
  };
}
