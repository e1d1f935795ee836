import type { Ass } from "../../../ass/ass.ts";
import type { Frame } from "../../../time/frames.ts";
import { type Draft, Refusal, type Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipsAt, unclipped } from "./clips.ts";

/** A stretch of frames on which some texts stay the same. Its times count from its sign's start. */
export interface Shot {
  readonly texts: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** Asks for texts on each video frame of a sign, and merges the frames on which they are equal. */
export function shotsOf(io: Ass, sign: Sign, textsAt: (frame: Frame) => readonly string[], step = 1): Shot[] {
  const { startTime } = sign.line;
  const shots: Omit<Shot, "end">[] = [];
  for (const frame of io.frames(startTime, startTime + sign.duration, { step })) {
    const texts = textsAt(frame);
    if (texts.join("\n") !== shots.at(-1)?.texts.join("\n")) {
      shots.push({ texts, start: frame.i && frame.startTime - startTime });
    }
  }
  if (shots.length === 0) throw new Refusal("it shows on no video frame");
  return shots.map((shot, i) => ({ ...shot, end: shots[i + 1]?.start ?? sign.duration }));
}

/** A sign's text with its `\move` and its animated clip stopped where they are at a time. */
export function settled(sign: Sign, time: number): string {
  const { position } = sign.at(time).line;
  return setTags(unclipped(sign).text, [
    ...(position ? [{ name: "pos", ...position } as const] : []),
    ...clipsAt(sign, time),
  ]);
}

/** The line that shows a part of a sign's time, with all its animation still in step. */
export function during(sign: Sign, { start, end }: Omit<Shot, "texts">): Draft {
  if (start === 0 && end === sign.duration) return sign.draft(sign.text);
  return { text: sign.textDuring(start, end), start, end };
}
