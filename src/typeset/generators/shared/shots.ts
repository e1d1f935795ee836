import type { Tag } from "../../../format/tags/tag.ts";
import { type BusySpan, motionSpan, type Shot, tooManyFrames } from "../../signs/shots.ts";
import type { Draft, Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipsAt, unclipped } from "./clips.ts";

/** When what `settled` stops is under way. */
export function settledSpans(sign: Sign): BusySpan[] {
  const moves = (tag: Tag): boolean => tag.name !== "t" || tag.tags.some((inner) => "x1" in inner);
  return sign.tags.filter(moves).flatMap((tag) => motionSpan(sign, tag));
}

/** A sign's text with its `\move` and its animated clip stopped where they are at a time. */
export function settled(sign: Sign, time: number): string {
  sign.work.spend(sign.stepsToRewrite / 4);
  const { position } = sign.at(time).line;
  return setTags(unclipped(sign).text, [
    ...(position ? [{ name: "pos", ...position } as const] : []),
    ...clipsAt(sign, time),
  ]);
}

/** The lines that show a part of a sign's time, with all its animation still in step. */
export function during(sign: Sign, { start, end }: Omit<Shot, "texts">): Draft[] {
  return start === 0 && end === sign.duration ? [sign.draft(sign.text)] : sign.draftsDuring(start, end);
}

/** A line for each shot, from its one text. */
export function linesOfShots(sign: Sign, shots: readonly Shot[]): Draft[] {
  return sign.work.map(shots, tooManyFrames(shots.length), (shot) => during(sign.with(shot.texts[0]), shot)).flat();
}
