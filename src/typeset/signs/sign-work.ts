import { checkLimit } from "../../base/limits.ts";
import { clamp } from "../../base/number.ts";
import { Work } from "../../base/work.ts";

/**
 * A few seconds of a rich sign are many frames of real work. So a line that is below both this duration and this length
 * of text may go past the limit: twice as far if it has half of them, and so on.
 */
const LARGE_LINE = { duration: 240_000, characters: 200_000 };
const MOST_ALLOWANCE = 8;

function refuse(steps: number, cause?: string): void {
  const what = cause ? `${cause}. Steps of work for that` : "it is too long, large or intricate. Steps of work on it";
  checkLimit("work", steps, what);
}

/** The count for what a tool spends on one line. Each has its own, so a file is never refused for how many signs it has. */
export function workForLine(duration: number, text: string): Work {
  const fraction = Math.max(duration / LARGE_LINE.duration, text.length / LARGE_LINE.characters);
  return new Work(refuse, clamp(1 / fraction, 1, MOST_ALLOWANCE));
}
