import type { Line } from "../../ass/line.ts";
import { nonEmpty } from "../../ass/non-empty.ts";
import type { Piece } from "../../ass/piece.ts";
import { centerOf, type Point } from "../../base/geometry.ts";
import { Shape } from "../../shape/shape.ts";
import type { KaraokeUnit, StagedLetter } from "./types.ts";

export const UNITS: readonly KaraokeUnit[] = ["char", "syl", "word", "line"];

/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function wordsOf(line: Line): Piece[] {
  const apart = (word: Piece): Piece[] =>
    line.isKaraoke
      ? line.syls.filter(({ wordI }) => wordI === word.i)
      : line.chars.filter(({ wordI }) => wordI === word.i);
  return line.words.flatMap((word) => (UNSPACED.test(word.text) ? apart(word) : word));
}

/** Those of some pieces that can be seen. */
export const inked = <T extends Piece>(pieces: readonly T[]): T[] =>
  nonEmpty(pieces).filter(({ width, height }) => width > 0 && height > 0);

/** The pieces of a line, without its readings. A line with no karaoke tags has no syllables, and goes by words instead. */
export function piecesOf(line: Line, unit: KaraokeUnit): Piece[] {
  if (unit === "char") return inked(line.chars);
  if (unit === "line") return inked(line.rows);
  return inked(unit === "syl" && line.isKaraoke ? line.syls : wordsOf(line));
}

/**
 * A length without the last digits, which depend on where on screen it was worked out. What is remembered for one
 * line must be just what another would have made, or its events would change with the selection.
 */
export const steady = (length: number): number => Math.round(length * 2 ** 20) / 2 ** 20 + 0;

/** A shape whose points are all `steady`. */
export const steadyShape = (shape: Shape): Shape => shape.map((x, y) => [steady(x), steady(y)]);

/** A piece's glyphs in the order they are read, which is `along` its box. */
export function lettersOf(piece: Piece, along: Point): StagedLetter[] {
  const letters = piece.glyphs.flatMap(({ ink, shape }) => {
    if (!ink) return [];
    const { x, y } = centerOf(ink);
    // The outline is read back from the key, so that it has no digits that the key lacks.
    const key = steadyShape(shape.move(-x, -y)).toString();
    return { x: steady(x - piece.center), y: steady(y - piece.middle), outline: Shape.parse(key), key };
  });
  return letters.sort((a, b) => (a.x - b.x) * along.x + (a.y - b.y) * along.y);
}
