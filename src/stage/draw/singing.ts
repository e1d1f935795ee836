import type { Piece } from "../../ass/piece.ts";
import { Char } from "../../ass/pieces.ts";
import { clamp } from "../../base/number.ts";
import type { TimeSpan } from "../../time/span.ts";
import { type Beat, beatsOf, frontAt } from "./reading.ts";

/** What a piece's karaoke tags make of it, where its pose does not say. */
export interface Singing {
  at(time: number): { readonly sung?: number; readonly wipe?: number };
  /** How far along the piece it has its borders, from 0 to 1. Only `\ko` holds them back. */
  readonly borderAt?: (time: number) => number;
  readonly busy: readonly TimeSpan[];
}

function borderFront(beats: readonly Beat[]): Singing["borderAt"] {
  if (!beats.some(({ type }) => type === "ko")) return undefined;
  return (time) => beats.find(({ type, startTime }) => type === "ko" && startTime > time)?.from ?? 1;
}

const instant = ({ startTime }: TimeSpan): TimeSpan => ({ startTime, endTime: startTime });

/** As libass plays the tags: `\k` and `\ko` switch, and `\kf` sweeps. Undefined for a line with none. */
export function singingAsTagged(piece: Piece): Singing | undefined {
  const sweeps = ({ type }: Beat): boolean => type === "kf";
  // Under \k all the letters of a syllable switch together.
  const own = beatsOf(piece);
  const beats = piece instanceof Char && !own.some(sweeps) ? beatsOf(piece.syl).slice(0, 1) : own;
  if (beats.length === 0) return undefined;
  const isSwitch = beats.length === 1 && !sweeps(beats[0]);
  return {
    at: (time) => (isSwitch ? { sung: Number(time >= beats[0].startTime) } : { wipe: frontAt(beats, time, sweeps) }),
    borderAt: borderFront(beats),
    busy: beats.map((beat) => (sweeps(beat) ? beat : instant(beat))),
  };
}

/** The milliseconds in which a piece turns to its sung colour. */
const TURN = 100;

/** With no sudden switch: one beat is a quick blend, and several, or a `\kf`, are a sweep. */
export function singingSmoothly(beats: readonly Beat[]): Singing | undefined {
  if (beats.length === 0) return undefined;
  const borderAt = borderFront(beats);
  const [{ startTime, type }] = beats;
  if (beats.length > 1 || type === "kf") {
    return { at: (time) => ({ wipe: frontAt(beats, time, () => true) }), borderAt, busy: beats };
  }
  const busy = [{ startTime, endTime: startTime + TURN }];
  return { at: (time) => ({ sung: clamp((time - startTime) / TURN, 0, 1) }), borderAt, busy };
}
