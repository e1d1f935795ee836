// The way that a piece is read, and when each stretch of it is sung.
import type { Piece } from "../../ass/piece.ts";
import { Char, Ruby, Syllable } from "../../ass/pieces.ts";
import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import type { RunKaraoke } from "../../format/tags/karaoke.ts";
import { isSpace } from "../../layout/cell.ts";
import type { TimeSpan } from "../../time/span.ts";
import { rangeAlong } from "../look/polygons.ts";
import { cellsOf } from "./slices.ts";

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** One step in the direction of reading, in a piece's own box. One with no letters follows its line. */
export function forwardOf({ text, line, layout }: Piece): Point {
  if (layout.flow.isStacked) return { x: 0, y: 1 };
  return { x: RIGHT_TO_LEFT.test(/\p{L}/u.test(text) ? text : line.text) ? -1 : 1, y: 0 };
}

/** One karaoke tag's time, in the video, and the stretch of a piece that it covers, as fractions along it. */
export interface Beat extends TimeSpan {
  readonly from: number;
  readonly to: number;
  readonly type: RunKaraoke["type"];
}

const typeOf = (piece: Piece): Beat["type"] => cellsOf(piece)[0]?.run.karaoke?.type ?? "k";

/** Spans that share a stretch of a piece evenly. */
function sharing(piece: Piece, spans: readonly TimeSpan[], from = 0, to = 1): Beat[] {
  const origin = piece.line.startTime;
  return spans.map(({ startTime, endTime }, i) => ({
    startTime: origin + startTime,
    endTime: origin + endTime,
    from: lerp(from, to, i / spans.length),
    to: lerp(from, to, (i + 1) / spans.length),
    type: typeOf(piece),
  }));
}

/** A character has its even part of its syllable's time. */
function spanOfChar(char: Char): TimeSpan {
  const letters = char.line.chars.filter(({ sylI, text }) => sylI === char.sylI && /\S/.test(text));
  const at = (i: number): number => lerp(char.startTime, char.endTime, i / Math.max(1, letters.length));
  const i = Math.max(0, letters.indexOf(char));
  return { startTime: at(i), endTime: at(i + 1) };
}

/** The beats of a word or row: those of the syllables that it has cells of. */
function beatsAcross(piece: Piece): Beat[] {
  const forward = forwardOf(piece);
  const whole = rangeAlong(piece, forward);
  const inked = new Set(cellsOf(piece).filter((cell) => !isSpace(cell)));
  const syls = piece.line.syls.filter((syl) => cellsOf(syl).some((cell) => inked.has(cell)));
  const startOf = (i: number): number => {
    if (i === 0 || i === syls.length) return i === 0 ? 0 : 1;
    const between = (rangeAlong(syls[i - 1], forward).to + rangeAlong(syls[i], forward).from) / 2;
    return (between - whole.from) / (whole.to - whole.from || 1);
  };
  return syls.flatMap((syl, i) => sharing(syl, syl.highlights, startOf(i), startOf(i + 1)));
}

/** When a piece is sung. It has no beats if its line has no karaoke tags. */
export function beatsOf(piece: Piece): Beat[] {
  if (!piece.line.isKaraoke) return [];
  if (piece instanceof Syllable) return sharing(piece, piece.highlights);
  if (piece instanceof Char) return sharing(piece, [spanOfChar(piece)]);
  return piece instanceof Ruby ? sharing(piece, [piece]) : beatsAcross(piece);
}

/** How far along a piece its beats have come at a time, from 0 to 1. A beat that is not `isGradual` jumps at its start. */
export function frontAt(beats: readonly Beat[], time: number, isGradual: (beat: Beat) => boolean): number {
  const beat = beats.findLast(({ startTime }) => startTime <= time);
  if (!beat) return 0;
  if (time >= beat.endTime || !isGradual(beat)) return beat.to;
  return lerp(beat.from, beat.to, (time - beat.startTime) / (beat.endTime - beat.startTime));
}
