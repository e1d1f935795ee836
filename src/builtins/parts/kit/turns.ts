// Lets the pieces of a line act one after another, although their lead-ins and lead-outs overlap.
import type { Cue, StagedPiece, TimeSpan } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/**
 * A turn for each piece of the cue's line. Turns follow each other at an even pace per letter, as far as each can while
 * it stays between the fractions `from` and `to` of its own piece's phase.
 */
export function turnsOf(cue: Cue, from: number, to: number): TimeSpan[] {
  const pieces = cue.siblings;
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
