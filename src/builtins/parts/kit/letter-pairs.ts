// Which letters of a line become which of the next.
//
// All here rests on the two lines as the file has them, so both work out the same pairs and the same time to hand over at.
import { findTags, type Line, type Point } from "kirafx";

/** The longest gap that letters travel across, the longest overlap, and the shortest line, in milliseconds. */
const LIMITS = { gap: 1500, overlap: 200, duration: 400 };

/** A letter as it is on screen. */
export interface PlacedLetter extends Point {
  /** Its outline about its centre, as a drawing. */
  readonly key: string;
  /** Its centre in its line's box. */
  readonly home: Point;
}

/** A letter and the one that it becomes. Where one line has more, a spare letter shrinks into another's partner. */
export interface LetterPair {
  readonly from: PlacedLetter;
  readonly to: PlacedLetter;
  /** The end at which it is nothing, if it is spare. */
  readonly emptyAt?: "from" | "to";
}

/** Whether a line is flat, in one place and not faded from start to end, and so is seen where its letters are measured. */
function standsStill(line: Line): boolean {
  const changing = findTags(line.rawText, [
    "move",
    "t",
    "fad",
    "fade",
    "clip",
    "iclip",
    "frx",
    "fry",
    "fax",
    "fay",
    "p",
  ]);
  return changing.length === 0 && !/^(banner|scroll)/i.test(line.effect) && line.glyphs.some(({ ink }) => ink);
}

/** Whether `second` follows `first` so soon, and in its place, that the one can become the other. */
export function becomes(first: Line, second: Line): boolean {
  const gap = second.startTime - first.endTime;
  if (gap > LIMITS.gap || gap < -LIMITS.overlap) return false;
  if (![first, second].every((line) => line.duration >= LIMITS.duration && standsStill(line))) return false;
  const a = first.screenBox();
  const b = second.screenBox();
  // Boxes are taller than their ink, so rows that only graze each other do not count.
  const graze = Math.min(a.right - a.left, a.bottom - a.top, b.right - b.left, b.bottom - b.top) / 5;
  return a.left + graze < b.right && b.left + graze < a.right && a.top + graze < b.bottom && b.top + graze < a.bottom;
}

/** A line's letters without its readings, row by row, from the left or the top. */
function lettersOf(line: Line): PlacedLetter[] {
  return line.rows.flatMap((row) => {
    const letters = row.glyphs.flatMap(({ ink, shape }) => {
      if (!ink) return [];
      const placed = shape.map((x, y) => row.toScreen({ x, y }));
      const { left, top, right, bottom } = placed.bounds();
      const center = { x: (left + right) / 2, y: (top + bottom) / 2 };
      const key = placed.move(-center.x, -center.y).toString();
      const home = { x: (ink.left + ink.right) / 2, y: (ink.top + ink.bottom) / 2 };
      return { ...center, home, key };
    });
    const box = row.screenBox();
    const axis = box.right - box.left >= box.bottom - box.top ? "x" : "y";
    return letters.sort((a, b) => a[axis] - b[axis]);
  });
}

/** Pairs the letters of two lines in order, so that none passes another. Each letter is whole in exactly one pair. */
export function pairLetters(first: Line, second: Line): LetterPair[] {
  const from = lettersOf(first);
  const to = lettersOf(second);
  const count = Math.max(from.length, to.length);
  const at = (letters: readonly PlacedLetter[], i: number): PlacedLetter =>
    letters[Math.floor(((i + 0.5) * letters.length) / count)];
  return Array.from({ length: count }, (_, i) => {
    const pair = { from: at(from, i), to: at(to, i) };
    const emptyAt = pair.from === at(from, i - 1) ? "from" : pair.to === at(to, i - 1) ? "to" : undefined;
    return { ...pair, emptyAt };
  });
}
