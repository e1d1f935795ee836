import { type Char, type Line, nonEmpty, type Piece, type Point, parseText, Syllable, type Times } from "kirafx";
import { span } from "./phases.ts";

/** A piece of a line that has one look, and when each of its beats is sung, in the video's time. */
export interface TimedPiece {
  readonly piece: Piece;
  readonly beats: readonly Times[];
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

const changesLook = (piece: Piece): boolean => parseText(piece.styledText).findLastIndex((p) => p.type === "tags") > 0;

/** A timed line's syllables and readings, or another's words. One whose look changes midway is cut into characters. */
export function piecesOf(line: Line): TimedPiece[] {
  const charsOf = (isOwn: (char: Char) => boolean): Char[] => nonEmpty(line.chars.filter(isOwn));
  const timed = (piece: Piece): TimedPiece => {
    const beats = !line.isKaraoke ? [] : piece instanceof Syllable ? piece.highlights : [piece];
    return { piece, beats: beats.map((beat) => span(line.startTime + beat.startTime, line.startTime + beat.endTime)) };
  };
  const words = (): TimedPiece[] =>
    nonEmpty(line.words)
      .flatMap((word): Piece[] =>
        UNSPACED.test(word.text) || changesLook(word) ? charsOf(({ wordI }) => wordI === word.i) : [word],
      )
      .map(timed);
  const syllables = (): TimedPiece[] =>
    nonEmpty(line.syls).flatMap((syl) => {
      if (!changesLook(syl)) return timed(syl);
      return charsOf(({ sylI }) => sylI === syl.i).map((piece, i, { length }) => {
        const at = (k: number): number => line.startTime + syl.startTime + (syl.duration * k) / length;
        return { piece, beats: [span(at(i), at(i + 1))] };
      });
    });
  return [...(line.isKaraoke ? syllables() : words()), ...nonEmpty(line.rubies).map(timed)];
}

/** Whether a line's characters are stacked in columns, by the `verticalKanji` option. */
export function isStacked({ chars }: Line): boolean {
  const inked = nonEmpty(chars);
  const i = inked.findIndex((char, k) => char.rowI === inked[k + 1]?.rowI);
  return i >= 0 && inked[i + 1].top >= inked[i].bottom - 0.5;
}

/** The way that a text in a row is read. One with no letters follows its line. */
export function directionOf(text: string, line: Line): Point {
  return { x: RIGHT_TO_LEFT.test(/\p{L}/u.test(text) ? text : line.text) ? -1 : 1, y: 0 };
}
