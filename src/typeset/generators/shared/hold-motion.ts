import type { Tag } from "../../../format/tags/tag.ts";
import type { Hold } from "../../signs/over-time.ts";
import { type BusySpan, draftsOfShot, motionSpan } from "../../signs/shots.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipsAt, unclipped } from "./clips.ts";

/** When what `withMotionHeld` stops is under way. */
export function motionSpans(sign: Sign): BusySpan[] {
  const moves = (tag: Tag): boolean => tag.name !== "t" || tag.tags.some((inner) => "x1" in inner);
  return sign.tags.filter(moves).flatMap((tag) => motionSpan(sign, tag));
}

/** A sign's text with its `\move` and its animated clip stopped where they are at a time. */
export function withMotionHeld(sign: Sign, time: number): string {
  sign.work.spend(sign.stepsToRewrite / 4);
  const { position } = sign.at(time).line;
  return setTags(unclipped(sign).text, [
    ...(position ? [{ name: "pos", ...position } as const] : []),
    ...clipsAt(sign, time),
  ]);
}

/** Stops motion and clips, and lets all other animation run on. */
export const HOLD_MOTION: Hold = {
  spans: (signs) => signs.flatMap(motionSpans),
  textsAt: (signs, time) => signs.map((sign) => withMotionHeld(sign, time)),
  during: (sign, draft, shot) => draftsOfShot(sign.with(draft.text), shot).map((timed) => ({ ...draft, ...timed })),
};
