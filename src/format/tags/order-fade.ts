// A fade-in that is longer than its line, or that overlaps the fade-out, has its four times out of order. Renderers
// play the fade-in to its end and then jump to where the fade-out has come, but `check` takes such times for a mistake.
import { isFade } from "./slots.ts";
import type { FadeTag, Tag } from "./tag.ts";
import { fadeAlpha, fullFade } from "./timing.ts";

/** The shortest line that a file can hold, in milliseconds. */
const SHORTEST_LINE = 10;

/** When a fade jumps into a fade-out that is under way, if it does. Times in order cannot say that. */
function jumpOf({ t1, t2, t3, t4 }: FadeTag): number | undefined {
  const faded = Math.max(t1, t2);
  return t3 < faded && faded < t4 ? faded : undefined;
}

/**
 * Where a line that is cut into several must be cut for its fade's sake: at the centiseconds on both sides of a jump,
 * or at the one that it falls on. `tags` are the line's in the order they apply, and times count from its start.
 */
export function fadeCuts(tags: readonly Tag[], duration: number): number[] {
  const fade = tags.find(isFade);
  const jump = fade && jumpOf(fullFade(fade, duration));
  if (jump === undefined) return [];
  const before = Math.floor(jump / SHORTEST_LINE) * SHORTEST_LINE;
  return before === jump ? [jump] : [before, before + SHORTEST_LINE];
}

/** The stretch from `start` to `end` in pieces, at those of the rising `cuts` that lie inside it. */
export function cutStretch(start: number, end: number, cuts: readonly number[]): [start: number, end: number][] {
  if (cuts.length === 0) return [[start, end]];
  const ends = [start, ...cuts.filter((cut) => cut > start && cut < end), end];
  return ends.slice(1).map((next, i) => [ends[i], next]);
}

/** A fade for a line so short that the lesser side of the jump can hold one alpha. The other side keeps its slope. */
function acrossJump(fade: FadeTag, jump: number, length: number): FadeTag {
  const alphaAt = (time: number): number => fadeAlpha(fade, time, length);
  if (jump >= length / 2) return { ...fade, a3: alphaAt((jump + length - 1) / 2), t2: jump, t3: jump, t4: jump };
  return { ...fade, a1: alphaAt((jump - 1) / 2), a2: alphaAt(jump), t1: jump, t2: jump, t3: jump };
}

/**
 * The same fade with its times in order, for a line that lasts `length`. One that jumps within a line longer than
 * the shortest is left as it is: cut the line at `fadeCuts` first.
 */
export function orderFade(fade: FadeTag, length: number): FadeTag {
  const { t1, t2, t3, t4 } = fade;
  // Renderers take a first and last time of -1 for the mark of a \fad. Here it is a fade that is over.
  if (t1 === -1 && t4 === -1 && Math.max(t2, t3) <= 0) return { ...fade, t1: 0, t2: 0, t3: 0, t4: 0 };
  if (t1 <= t2 && t2 <= t3 && t3 <= t4) return fade;
  const faded = Math.max(t1, t2);
  const jump = jumpOf(fade);
  if (jump === undefined) return { ...fade, t2: faded, t3: Math.max(faded, t3), t4: Math.max(faded, t3, t4) };
  if (jump >= length) return { ...fade, t2: jump, t3: jump };
  if (jump <= 0) return { ...fade, t1: t3, t2: t3 };
  return length <= SHORTEST_LINE ? acrossJump(fade, jump, length) : fade;
}
