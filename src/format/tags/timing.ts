import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import type { FadeTag, FadTag, MoveTag, TransformTag } from "./tag.ts";

/** When a `\t` or `\move` starts and ends in a line of this duration, with its defaults filled in. */
export function spanOf(tag: TransformTag | MoveTag, duration: number): { t1: number; t2: number } {
  const { t1 = 0, t2 = 0 } = tag;
  if (tag.name === "t") return { t1, t2: t2 === 0 ? duration : t2 };
  return t1 <= 0 && t2 <= 0 ? { t1: 0, t2: duration } : { t1: Math.min(t1, t2), t2: Math.max(t1, t2) };
}

/** How far a `\t` has come, from 0 to 1. */
export function transformProgress(tag: TransformTag, time: number, duration: number): number {
  const { t1, t2 } = spanOf(tag, duration);
  if (time < t1) return 0;
  return time >= t2 ? 1 : ((time - t1) / (t2 - t1)) ** (tag.accel ?? 1);
}

export function movePosition(tag: MoveTag, time: number, duration: number): Point {
  const { t1, t2 } = spanOf(tag, duration);
  const progress = time <= t1 ? 0 : time >= t2 ? 1 : (time - t1) / (t2 - t1);
  return { x: lerp(tag.x1, tag.x2, progress), y: lerp(tag.y1, tag.y2, progress) };
}

/** Either form of fade as the seven-number one, with its times counted from the line's start. */
export function fullFade(tag: FadTag | FadeTag, duration: number): FadeTag {
  if (tag.name === "fad") {
    return { name: "fade", a1: 255, a2: 0, a3: 255, t1: 0, t2: tag.fadeIn, t3: duration - tag.fadeOut, t4: duration };
  }
  // VSFilter marks the short form with these two values, so they mean it when written out too.
  return tag.t1 === -1 && tag.t4 === -1 ? { ...tag, t1: 0, t3: duration - tag.t3, t4: duration } : tag;
}

export function fadeAlpha(tag: FadTag | FadeTag, time: number, duration: number): number {
  const { a1, a2, a3, t1, t2, t3, t4 } = fullFade(tag, duration);
  if (time < t1) return a1;
  if (time < t2) return Math.trunc(lerp(a1, a2, (time - t1) / (t2 - t1)));
  if (time < t3) return a2;
  return time < t4 ? Math.trunc(lerp(a2, a3, (time - t3) / (t4 - t3))) : a3;
}

/** The alpha that is drawn when a fade acts on `alpha`. */
export function fadedAlpha(alpha: number, fade: number): number {
  return fade > 0 ? (alpha + fade - Math.round((alpha * fade) / 255)) & 255 : alpha;
}
