import type { Ass } from "../../ass/ass.ts";
import type { Piece } from "../../ass/piece.ts";
import { Ruby } from "../../ass/pieces.ts";
import type { Point } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { clamp } from "../../base/number.ts";
import type { Color } from "../../color/color.ts";
import type { Times } from "../../fx/retime.ts";
import { sizeOf } from "../draw/body.ts";
import { type Beat, beatsOf, forwardOf, frontAt } from "../draw/reading.ts";
import { screenOf } from "../draw/screen.ts";
import { cellsOf } from "../draw/slices.ts";
import { type Dress, type Finish, finishesOf } from "../look/resolve.ts";
import { accentOf } from "./accent.ts";
import { type Lead, phasesOf, span, stayOf } from "./phases.ts";
import { lettersOf, steady, steadyShape } from "./pieces.ts";
import type { Room } from "./room.ts";
import type { Phases, StagedBorder, StagedPiece } from "./types.ts";

/** What a staged piece is made from. */
export interface Staging {
  readonly io: Ass;
  readonly piece: Piece;
  readonly i: number;
  /** The staged pieces of its kind in its line. The list is filled later. */
  readonly siblings: readonly StagedPiece[];
  readonly count: number;
  /** How far along its line it stands, from 0 to 1. */
  readonly fraction: number;
  readonly room: Room;
  readonly dress: Dress;
  readonly accent: Color | undefined;
  /** Its leads, as the parts that are known so far would have them. They are fixed when its times are first read. */
  leads(): { readonly enter: Lead; readonly leave: Lead };
}

/** A piece's times, with its beats moved into the phase in which it is sung. */
export interface Schedule {
  readonly stay: Times;
  readonly phases: Phases;
  readonly beats: readonly Beat[];
}

export function scheduleOf({ piece, room, fraction, leads: leadsNow }: Staging): Schedule {
  const leads = leadsNow();
  const own = beatsOf(piece);
  const stay = stayOf(piece.line, room, leads.enter, leads.leave);
  const sung = own.length > 0 ? span(own[0].startTime, own[own.length - 1].endTime) : undefined;
  const phases = phasesOf(piece.line, room, stay, leads, fraction, sung);
  const { startTime, endTime } = phases.sing;
  const beats = own.map((beat) => ({
    ...beat,
    startTime: clamp(beat.startTime, startTime, endTime),
    endTime: clamp(beat.endTime, startTime, endTime),
  }));
  return { stay, phases, beats };
}

/** Gives a step in a piece's own box as a step on screen, at its line's start. */
function stepperOf(piece: Piece): (step: Point) => Point {
  const from = piece.toScreen({ x: piece.center, y: piece.middle });
  const stepTo = (x: number, y: number): Point => {
    const to = piece.toScreen({ x: piece.center + x, y: piece.middle + y });
    return { x: steady(to.x - from.x), y: steady(to.y - from.y) };
  };
  const across = stepTo(1, 0);
  const down = stepTo(0, 1);
  return ({ x, y }) => ({ x: x * across.x + y * down.x, y: x * across.y + y * down.y });
}

/** A step of one pixel in the same direction. */
function unit({ x, y }: Point): Point {
  const length = Math.hypot(x, y) || 1;
  return { x: x / length + 0, y: y / length + 0 };
}

const innerBorder = ({ borders: [rim] }: Finish): StagedBorder | undefined =>
  rim && { width: rim.width.y, color: rim.color };

export function stagedPiece(staging: Staging, schedule: () => Schedule): StagedPiece {
  const { io, piece, i, siblings, count, dress } = staging;
  const size = sizeOf(piece);
  const along = forwardOf(piece);
  const stepOnScreen = stepperOf(piece);
  const { border, pixel: blur } = screenOf(io);
  const { state } = cellsOf(piece)[0].run;
  const { sung, unsung } = finishesOf(dress, { size, border, blur })(state);
  const sungColor = (sung.fill?.color ?? sung.borders[0]?.color ?? state["1c"]).withAlpha(0);
  const unsungColor = piece.line.isKaraoke ? (unsung.fill?.color.withAlpha(0) ?? sungColor) : sungColor;
  const beats = lazy(() => schedule().beats.map(({ startTime, endTime }) => span(startTime, endTime)));
  return {
    piece,
    line: piece.line,
    i,
    count,
    size,
    along,
    siblings,
    isReading: piece instanceof Ruby,
    angle: state.frz,
    stepOnScreen,
    forward: unit(stepOnScreen(along)),
    up: unit(stepOnScreen(along.y ? { x: 1, y: 0 } : { x: 0, y: -1 })),
    look: dress.look,
    accent: staging.accent ?? accentOf(sungColor, unsung.fill?.color ?? sungColor, sung.borders[0]?.color),
    sungColor,
    unsungColor,
    borderWidth: sung.borders.at(-1)?.width.y ?? 0,
    unsungBorder: innerBorder(piece.line.isKaraoke ? unsung : sung),
    sungBorder: innerBorder(sung),
    outline: lazy(() => steadyShape(piece.outline())),
    letters: lazy(() => lettersOf(piece, along)),
    sungAt: (time) => (piece.line.isKaraoke ? frontAt(schedule().beats, time, () => true) : 1),
    get previous() {
      return siblings[i - 1];
    },
    get next() {
      return siblings[i + 1];
    },
    get phases() {
      return schedule().phases;
    },
    get stay() {
      return schedule().stay;
    },
    get beats() {
      return beats();
    },
  };
}
