import type { Shape, StagedPiece } from "kirafx";

/** Letters up to this many times as wide as they are high get all their detail. */
const WIDEST = 6;

/** What to measure fine detail against: the text's size, or more if it is so stretched that detail would have no end. */
export function detailOf({ piece, size }: StagedPiece, letterWidth = piece.width / [...piece.text].length): number {
  return Math.max(size, letterWidth / WIDEST);
}

/** The mean width of the letters' stems. A stem's area is its width times its length, and its outline runs along it twice. */
export const stemOf = (outline: Shape): number => (2 * outline.area()) / (outline.length() || 1);
