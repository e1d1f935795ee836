// Lets the pieces of a line act one after another, although their lead-ins and lead-outs overlap.
import type { Cue, StagedPiece, TimeSpan } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/** All the pieces of a piece's line in reading order, itself among them. For a reading, all the readings. */
export function siblingsOf(own: StagedPiece): StagedPiece[] {
  let first = own;
  while (first.previous) first = first.previous;
  const all = [first];
  for (let piece = first.next; piece; piece = piece.next) all.push(piece);
  return all;
}

/** Whether a piece is furigana. */
export const isReading = ({ line, piece }: StagedPiece): boolean => line.rubies.some((ruby) => ruby === piece);

/**
 * A turn for each piece of the cue's line. Turns follow each other at an even pace per letter, as far as each can while
 * it stays between the fractions `from` and `to` of its own piece's phase.
 */
export function turnsOf(cue: Cue, from: number, to: number): TimeSpan[] {
  const pieces = siblingsOf(cue);
  const timeIn = ({ phases }: StagedPiece, fraction: number): number =>
    lerp(phases[cue.phase].startTime, phases[cue.phase].endTime, fraction);
  const weightOf = (piece: StagedPiece): number => Math.max(1, piece.letters().length);
  const total = pieces.reduce((sum, piece) => sum + weightOf(piece), 0);
  const first = timeIn(pieces[0], from);
  const last = timeIn(pieces[pieces.length - 1], to);

  let done = 0;
  let reached = first;
  return pieces.map((piece) => {
    const latest = timeIn(piece, to);
    const startTime = clamp(reached, timeIn(piece, from), latest);
    done += weightOf(piece);
    const soonest = lerp(startTime, latest, weightOf(piece) / total);
    reached = clamp(lerp(first, last, done / total), soonest, latest);
    return { startTime, endTime: reached };
  });
}

/** When each letter of a piece has its moment in the piece's turn. */
export function letterTurns(piece: StagedPiece, { startTime, endTime }: TimeSpan): number[] {
  const letters = piece.letters();
  return letters.map((_, i) => lerp(startTime, endTime, i / letters.length));
}
