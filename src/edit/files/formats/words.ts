import { toCentiseconds } from "../../../time/ass-time.ts";

/** Text that is sung from a time of the video until the next word's. */
export interface TimedWord {
  readonly time: number;
  readonly text: string;
}

/** Timed words as karaoke, for a line that starts at `start`. The last is sung until `end`. */
export function karaokeText(words: readonly TimedWord[], start: number, end: number): string {
  let now = toCentiseconds(start);
  const syllables = [{ time: start, text: "" }, ...words].map(({ text }, i) => {
    const length = Math.max(0, toCentiseconds(words[i]?.time ?? end) - now);
    now += length;
    return length > 0 || text !== "" ? `{\\k${length}}${text}` : "";
  });
  return syllables.join("");
}
