import type { Line } from "../../../ass/line.ts";

/** How lines find their romaji: by being on screen together, or by their order in the file. */
export type KanjiPairing = "auto" | "time" | "order";

/** The share of the longer line's time that both are on screen. */
function overlap(a: Line, b: Line): number {
  const shared = Math.min(a.endTime, b.endTime) - Math.max(a.startTime, b.startTime);
  return shared > 0 ? shared / Math.max(a.duration, b.duration) : 0;
}

const MOST_CANDIDATES = 4;

/** The lines on screen with `line`, most nearly first. There are several if two singers overlap. */
function together(line: Line, romaji: readonly Line[]): Line[] {
  const sharing = romaji.filter((other) => overlap(line, other) > 0.4);
  return sharing.sort((a, b) => overlap(line, b) - overlap(line, a)).slice(0, MOST_CANDIDATES);
}

/** Lyrics that were pasted in all have one time, or follow each other at a fixed length. */
const areUntimed = (lines: readonly Line[]): boolean =>
  lines.every(({ duration }) => duration <= 0 || (lines.length > 1 && duration === lines[0].duration));

const countStarts = (lines: readonly Line[]): number => new Set(lines.map(({ startTime }) => startTime)).size;

/** For each of the lines of one style, the romaji lines that may be its reading. Undefined if order cannot tell. */
export function pairLines(
  lines: readonly Line[],
  romaji: readonly Line[],
  pairing: KanjiPairing,
): Map<number, Line[]> | undefined {
  const byTime = new Map(lines.map((line) => [line.i, together(line, romaji)]));
  const isExact = (line: Line): boolean => overlap(line, byTime.get(line.i)?.[0] ?? romaji[0]) === 1;
  const isTimed = lines.some(isExact) && countStarts(lines) >= Math.min(lines.length, countStarts(romaji));
  const meet = [...byTime.values()].some(({ length }) => length > 0);
  if (pairing === "time" || (pairing === "auto" && meet && (isTimed || !areUntimed(lines)))) return byTime;
  if (lines.length === romaji.length) return new Map(lines.map((line, i) => [line.i, [romaji[i]]]));
  return undefined;
}
