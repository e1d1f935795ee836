import type { Random } from "kirafx";
import { lerp } from "./curves.ts";

/** How many times a value jumps in a burst, besides the jump to or from home. */
const JUMPS = 2;

/** How a burst of glitches goes. Both are given its progress from 0 to 1. */
export interface Course {
  /** How violent it is, from 0 to 1. */
  power(progress: number): number;
  /** How much of the text there is, from 0 to 1. */
  presence(progress: number): number;
}

/** A value that jumps at random moments of a burst. It is 0 at both ends, and changes its sign with each jump. */
export function jumping(random: Random, { power }: Course): (progress: number) => number {
  const moments = Array.from({ length: JUMPS + 2 }, (_, i) =>
    lerp(0.04, 0.96, (i + random.uniform(0, 0.6)) / (JUMPS + 1.6)),
  );
  const sign = random.sign();
  const values = moments
    .slice(1)
    .map((end, i) => sign * (-1) ** i * random.uniform(0.3, 1) * power((moments[i] + end) / 2));
  return (progress) => values[moments.findLastIndex((moment) => moment <= progress)] ?? 0;
}
