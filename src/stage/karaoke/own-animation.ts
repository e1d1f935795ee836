// Where a line's own animation is in an effect's way: it starts at no size, or it is out of sight at its start or end.
import type { Line } from "../../ass/line.ts";
import { oncePer } from "../../base/once-per.ts";
import { evaluate, type Run } from "../../format/tags/evaluate.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { spanOf } from "../../format/tags/timing.ts";
import { animateLike, busyTimesOf } from "../draw/source-line.ts";

/** Text at less than this share of the size that it grows to is too small to be cut into pieces. */
const TINY = 0.25;
/** The most moments of a line that are looked at. One that is animated frame by frame has thousands. */
const MOST_MOMENTS = 64;

function withTags(line: Line, change: (tag: Tag) => Tag): Line {
  const parts = parseText(line.rawText);
  const changed = parts.map((part) => (part.type === "tags" ? { ...part, tags: part.tags.map(change) } : part));
  return line.with({ text: formatText(changed) });
}

/** A line at one time from its start: its runs, but for those that are blank. */
interface Moment {
  readonly time: number;
  readonly runs: readonly Run[];
}

/** A line at its start and wherever one of its changes starts or ends, in order. The last is how it ends. */
function momentsOf(line: Line): Moment[] {
  const edges = busyTimesOf(line).flatMap(({ startTime, endTime }) => [startTime, endTime]);
  const times = [...new Set([0, ...edges.map((time) => time - line.startTime)])].sort((a, b) => a - b);
  const stride = Math.ceil(times.length / MOST_MOMENTS);
  return times
    .filter((_, i) => i % stride === 0 || i === times.length - 1)
    .map((time) => {
      const { runs } = evaluate(line.layout.parts, line.tagContext, time);
      return { time, runs: runs.filter(({ text }) => /\S/.test(text)) };
    });
}

/** The lesser of a run's width and height, as its tags scale them. */
const sizeOf = ({ state }: Run): number => (state.fs * Math.min(state.fscx, state.fscy)) / 100;

/** For each moment, how many runs are not tiny against the largest that they get. */
function countSized(moments: readonly Moment[]): number[] {
  const largest = moments[0].runs.map((_, i) => Math.max(...moments.map(({ runs }) => sizeOf(runs[i]))));
  return moments.map(({ runs }) => runs.filter((run, i) => sizeOf(run) > TINY * largest[i]).length);
}

/** A `\t` that has been running for some time longer. */
function advanced(tag: Tag, time: number, duration: number): Tag {
  if (tag.name !== "t") return tag;
  const { t1, t2 } = spanOf(tag, duration);
  // An end of 0 would mean the line's end.
  return t2 === time ? { ...tag, t1: -2, t2: -1 } : { ...tag, t1: t1 - time, t2: t2 - time };
}

/** A line to take pieces from. If it starts at next to no size, it is laid out as at the first moment when it has one. */
export const atFullSize = /* @__PURE__ */ oncePer((line: Line): Line => {
  const moments = momentsOf(line);
  const counts = countSized(moments);
  const { time } = moments[counts.indexOf(Math.max(...counts))];
  if (time === 0) return line;
  const later = withTags(line, (tag) => advanced(tag, time, line.duration));
  animateLike(later, line);
  return later;
});

function asIfFadedIn(tag: Tag): Tag {
  if (tag.name === "fad") return { ...tag, fadeIn: 0 };
  return tag.name === "fade" ? { ...tag, a1: tag.a2 } : tag;
}

/** How much of a run shows, in no unit. */
function presenceOf(run: Run): number {
  const { state, fade } = run;
  const alpha = Math.min(state["1a"], run.karaoke ? state["2a"] : 255, state.xbord > 0 ? state["3a"] : 255);
  return (255 - fade) * (255 - alpha) * sizeOf(run);
}

/** How a line's own tags hide it. Outside its times it is as at its ends, so a lead there would not be seen. */
export interface HiddenEnds {
  readonly isHiddenAtStart: boolean;
  /** If it is hidden at its end: how many milliseconds before that it starts to go. */
  readonly fadeOut: number | undefined;
}

export function hiddenEndsOf(line: Line): HiddenEnds {
  const moments = momentsOf(line);
  const presences = moments.map(({ runs }) => runs.reduce((sum, run) => sum + presenceOf(run), 0));
  const most = Math.max(...presences);
  const isFaint = (presence: number): boolean => presence < TINY * most;
  const lastShown = moments[presences.findLastIndex((presence) => !isFaint(presence))];
  return {
    isHiddenAtStart: isFaint(presences[0]),
    fadeOut: lastShown === moments.at(-1) ? undefined : line.duration - lastShown.time,
  };
}

/** A line that can be shown ahead of its start. */
export const withoutFadeIn = (line: Line): Line =>
  hiddenEndsOf(line).isHiddenAtStart ? withTags(line, asIfFadedIn) : line;
