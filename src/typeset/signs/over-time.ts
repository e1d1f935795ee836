import type { Ass } from "../../ass/ass.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import { type BusySpan, mapShots, type Shot, shotsOf } from "./shots.ts";
import { type Draft, NeedsFrames, type Sign } from "./sign.ts";
import { busySpans, stillsAt } from "./stills.ts";

/** The lines that take a sign's place, or undefined if there is nothing to do. */
export type Conversion = (sign: Sign) => Draft[] | undefined;

/** The same for a group of signs, such as the keys of a gradient. */
export type GroupConversion = (signs: readonly Sign[]) => Draft[] | undefined;

/** A way to stop some of the animation of a group of signs, so that it can be converted frame by frame. */
export interface Hold {
  /** When what it stops is under way. */
  spans(signs: readonly Sign[]): BusySpan[];
  /** The group's texts at a time. If it takes several lines to draw it then, the whole group comes once for each. */
  textsAt(signs: readonly Sign[], time: number): string[];
  /** What was made of a held sign, as lines that show during one shot. */
  during(sign: Sign, draft: Draft, shot: Shot): Draft[];
}

/** Stops all of the first sign's animation. */
const HOLD_ALL: Hold = {
  spans: ([first]) => busySpans(first),
  textsAt: ([first, ...later], time) =>
    stillsAt(first, time).flatMap((still) => [still, ...later.map(({ text }) => text)]),
  during: (_, draft, { start, end }) => [{ ...draft, start, end }],
};

/** What a tool may do where no tags can follow an animation. */
export interface TimeOptions {
  /** Whether it may cut a line up in time. Default true. */
  readonly cut?: boolean;
  /** A hold to try before stopping everything, which takes fewer lines. */
  readonly hold?: Hold;
}

const UNCUT = "only several lines in a row can follow its animation, and cut is off";

function convertByFrame(io: Ass, signs: readonly Sign[], convert: GroupConversion, hold: Hold): Draft[] {
  const [first] = signs;
  const shots = shotsOf(io, first, { spans: hold.spans(signs) }, ({ elapsed }) => hold.textsAt(signs, elapsed));
  return mapShots(first, shots, (shot) => {
    const drafts: Draft[] = [];
    for (let at = 0; at < shot.texts.length; at += signs.length) {
      const held = signs.map((sign, i) => sign.with(shot.texts[at + i]));
      for (const draft of convert(held) ?? [first.draft(held[0].text)]) drafts.push(...hold.during(first, draft, shot));
    }
    return drafts;
  }).flat();
}

/** Converts signs whole if the tool can follow their animation, and else frame by frame, with as little held as will do. */
export function convertOverTime(
  io: Ass,
  signs: readonly Sign[],
  convert: GroupConversion,
  { cut = true, hold }: TimeOptions,
): Draft[] | undefined {
  for (const held of hold ? [undefined, hold] : [undefined]) {
    try {
      const drafts = held ? convertByFrame(io, signs, convert, held) : convert(signs);
      if (!cut && drafts?.some((draft) => draft.start > 0)) throw new Refusal(UNCUT);
      return drafts;
    } catch (error) {
      if (!(error instanceof NeedsFrames)) throw error;
      if (!cut) throw new Refusal(UNCUT);
    }
  }
  return convertByFrame(io, signs, convert, HOLD_ALL);
}
