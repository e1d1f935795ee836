// Where the comet is at any time of one pass along a line.
//
// Goal: every piece draws its own stretch of the flight, and the stretches join with no break.
// Method: each piece works out the same route for the whole line, from what all pieces know of each other. The route
// is a list of gates, each a place and a time: where every piece begins and ends, and where its beats do. Between
// gates the comet flies straight and evenly, and a wave is laid over that by the distance flown.
// Edge cases: the way to the next piece takes some of this piece's time, so that a space or a new row is flown and
// not jumped. Past the last gate the way goes on in a straight line.
import type { Color, Point, StagedPiece, TimeSpan } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/** In sizes: how far before the line the comet starts and after it ends, and the length of its wave. */
const RUN_UP = 1.1;
const WAVELENGTH = 4.2;
/** The most of a piece's time that goes on the way to the next. */
const MOST_TRANSIT = 0.4;

/** A place in the line's layout, when the comet is there, and how far it has flown by then. */
interface Gate extends Point {
  readonly time: number;
  readonly distance: number;
}

/** One pass along a line. */
export interface Pass extends TimeSpan {
  readonly pieces: readonly StagedPiece[];
  /** When the comet is over each piece. */
  readonly turns: readonly TimeSpan[];
  /** Whether it keeps to the beats inside a piece. */
  readonly isSung: boolean;
  /** The height of its wave, in sizes. */
  readonly sway: number;
}

export interface Route {
  /** When it crosses each piece, from edge to edge. */
  readonly crossings: readonly TimeSpan[];
  /** How far it has flown at a time, and the other way round. */
  distanceAt(time: number): number;
  timeAt(distance: number): number;
  /** Where it is in the line's layout when it has flown some distance. */
  placeAt(distance: number): Point;
}

/** One piece's share of a pass, and what the comet looks like on it. */
export interface Flight extends TimeSpan {
  readonly route: Route;
  readonly color: Color;
  /** In pixels: the size of the line's text, the width of the head, and the length of the tail. */
  readonly size: number;
  readonly head: number;
  readonly tail: number;
  /** The grains of dust for each size that it flies. */
  readonly dust: number;
  /** When the whole pass has faded out. */
  readonly last: number;
  opacityAt(time: number): number;
}

const lengthOf = ({ piece, along }: StagedPiece): number => (along.y ? piece.height : piece.width);

/** The point that is a fraction of the way through a piece, and some pixels further. */
function pointIn(staged: StagedPiece, fraction: number, further = 0): Point {
  const { piece, along } = staged;
  const reach = (fraction - 0.5) * lengthOf(staged) + further;
  return { x: piece.center + along.x * reach, y: piece.middle + along.y * reach };
}

const between = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

function crossingsOf({ pieces, turns }: Pass): TimeSpan[] {
  return pieces.map((piece, i) => {
    const { startTime, endTime } = turns[i];
    if (i === pieces.length - 1) return turns[i];
    const gap = between(pointIn(piece, 1), pointIn(pieces[i + 1], 0));
    const share = Math.min(MOST_TRANSIT, gap / (gap + lengthOf(piece)));
    return { startTime, endTime: clamp(lerp(turns[i + 1].startTime, startTime, share), startTime, endTime) };
  });
}

function gatesOf({ pieces, isSung, startTime, endTime }: Pass, crossings: readonly TimeSpan[]): Gate[] {
  const gates: Gate[] = [];
  const add = (point: Point, time: number): void => {
    const last = gates.at(-1);
    const distance = last ? last.distance + between(last, point) : 0;
    // The pace changes at a gate, which takes a new event, and events start on whole centiseconds.
    const onGrid = 10 * Math.round(time / 10);
    gates.push({ ...point, time: Math.max(onGrid, last?.time ?? onGrid), distance });
  };
  const last = pieces[pieces.length - 1];
  add(pointIn(pieces[0], 0, -pieces[0].size * RUN_UP), startTime);
  pieces.forEach((piece, i) => {
    add(pointIn(piece, 0), crossings[i].startTime);
    const inner = isSung ? piece.beats.slice(1).filter((beat) => beat.startTime < crossings[i].endTime) : [];
    for (const beat of inner) add(pointIn(piece, piece.sungAt(beat.startTime)), beat.startTime);
    add(pointIn(piece, 1), crossings[i].endTime);
  });
  add(pointIn(last, 1, last.size * RUN_UP), endTime);
  return gates;
}

export function routeOf(pass: Pass): Route {
  const crossings = crossingsOf(pass);
  const gates = gatesOf(pass, crossings);
  const [{ size, along }] = pass.pieces;
  /** The gates on either side of a time or a distance, and how far it is from one to the other. */
  const stretchAt = (key: "time" | "distance", value: number): { from: Gate; to: Gate; share: number } => {
    const i = clamp(
      gates.findLastIndex((gate) => gate[key] <= value),
      0,
      gates.length - 2,
    );
    const length = gates[i + 1][key] - gates[i][key];
    return { from: gates[i], to: gates[i + 1], share: length > 0 ? (value - gates[i][key]) / length : 1 };
  };
  return {
    crossings,
    distanceAt(time) {
      const { from, to, share } = stretchAt("time", time);
      return lerp(from.distance, to.distance, clamp(share, 0, 1));
    },
    timeAt(distance) {
      const { from, to, share } = stretchAt("distance", distance);
      return lerp(from.time, to.time, clamp(share, 0, 1));
    },
    placeAt(distance) {
      const { from, to, share } = stretchAt("distance", distance);
      const wave = -size * pass.sway * Math.cos((2 * Math.PI * distance) / (size * WAVELENGTH));
      return {
        x: lerp(from.x, to.x, share) - wave * Math.abs(along.y),
        y: lerp(from.y, to.y, share) + wave * Math.abs(along.x),
      };
    },
  };
}
