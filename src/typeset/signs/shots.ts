import type { Ass } from "../../ass/ass.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import { clamp } from "../../base/number.ts";
import { isEased } from "../../format/tags/slots.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { spanOf } from "../../format/tags/timing.ts";
import { frameNumbers } from "../../time/frames.ts";
import type { Draft, Sign } from "./sign.ts";

/** The times between which something changes, from a sign's start. They are equal for a change at one moment. */
export type BusySpan = readonly [from: number, to: number];

/** A stretch of frames on which some texts stay the same. Its times count from its sign's start. */
export interface Shot {
  readonly texts: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** One of a sign's `count` frames, which the video shows `elapsed` ms after the sign starts. */
export interface SignFrame {
  readonly i: number;
  readonly count: number;
  readonly elapsed: number;
}

interface ShotOptions {
  /** Where the texts may change. Other frames are not looked at. */
  readonly spans: readonly BusySpan[];
  /** How many video frames count as one. */
  readonly step?: number;
}

/** When a `\t` or `\move` of a sign changes something. Other tags have no span. */
export function motionSpan(sign: Sign, tag: Tag): BusySpan[] {
  const isMoving = tag.name === "move" && sign.animates(["position"]);
  const isEasing = tag.name === "t" && tag.tags.some(isEased);
  if (!isMoving && !isEasing) return [];
  const { t1, t2 } = spanOf(tag, sign.duration);
  return [[t1, t2]];
}

/** How many video frames a line with these times shows on. */
export function countFrames(io: Ass, startTime: number, endTime: number): number {
  const { first, stop } = frameNumbers(io.timestamps, startTime, endTime);
  return stop - first;
}

/** Ranges of indexes, each up to its `to`, in order and with those that touch made one. */
function merged(ranges: readonly { from: number; to: number }[]): { from: number; to: number }[] {
  const result: { from: number; to: number }[] = [];
  for (const { from, to } of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

/** Why a sign is refused for its frames, and what to do. */
const tooManyFrames = (count: number): string =>
  `it changes on ${count.toLocaleString("en")} frames. Shorten the line or its animation`;

/** A sign's first frame and those on which it may look different from the one before, each with its line's start. */
function busyFrames(io: Ass, sign: Sign, { spans, step = 1 }: ShotOptions): (SignFrame & { start: number })[] {
  const { startTime } = sign.line;
  const { timestamps } = io;
  const { first, stop } = frameNumbers(timestamps, startTime, startTime + sign.duration);
  const count = Math.ceil((stop - first) / step);
  if (count === 0) throw new Refusal("it shows on no video frame");

  const indexAt = (time: number): number => {
    const number = timestamps.timeToFrame(startTime + clamp(time, 0, sign.duration));
    return clamp(Math.floor((number - first) / step), 0, count - 1);
  };
  // The frame after a span is the first to show its end.
  const busy = spans.map(([a, b]) => ({
    from: indexAt(Math.min(a, b)),
    to: Math.min(count, indexAt(Math.max(a, b)) + 2),
  }));
  const ranges = merged([{ from: 0, to: 1 }, ...busy]);
  const total = ranges.reduce((sum, { from, to }) => sum + to - from, 0);
  sign.work.foresee((total * sign.stepsToRewrite) / 2, tooManyFrames(total));

  const boundary = (i: number): number => timestamps.boundary(Math.min(stop, first + i * step));
  return ranges.flatMap(({ from, to }) =>
    io.frames(boundary(from), boundary(to), { step }).map((frame) => {
      const i = from + frame.i;
      return { i, count, elapsed: frame.time - startTime, start: i === 0 ? 0 : frame.startTime - startTime };
    }),
  );
}

/** Asks for texts on the video frames of a sign where they may change, and merges the frames on which they are equal. */
export function shotsOf(
  io: Ass,
  sign: Sign,
  options: ShotOptions,
  textsAt: (frame: SignFrame) => readonly string[],
): Shot[] {
  const frames = busyFrames(io, sign, options);
  const shots: Omit<Shot, "end">[] = [];
  sign.work.map(frames, tooManyFrames(frames.length), (frame) => {
    const texts = textsAt(frame);
    if (texts.join("\n") !== shots.at(-1)?.texts.join("\n")) shots.push({ texts, start: frame.start });
  });
  return shots.map((shot, i) => ({ ...shot, end: shots[i + 1]?.start ?? sign.duration }));
}

/** `shots.map(make)`, which refuses the sign as soon as all its shots are seen to be too much work. */
export function mapShots<T>(sign: Sign, shots: readonly Shot[], make: (shot: Shot) => T): T[] {
  return sign.work.map(shots, tooManyFrames(shots.length), make);
}

/** The lines that show a sign during one shot, with all its animation still in step. */
export function draftsOfShot(sign: Sign, { start, end }: Shot): Draft[] {
  return start === 0 && end === sign.duration ? [sign.draft(sign.text)] : sign.draftsDuring(start, end);
}

/** The lines for some shots, each from its one text. */
export function linesOfShots(sign: Sign, shots: readonly Shot[]): Draft[] {
  return mapShots(sign, shots, (shot) => draftsOfShot(sign.with(shot.texts[0]), shot)).flat();
}
