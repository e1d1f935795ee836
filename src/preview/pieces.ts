import type { Line } from "../ass/line.ts";
import type { Piece } from "../ass/piece.ts";
import { canCollide } from "../ass/screen/collision-box.ts";
import type { Collisions } from "../ass/screen/collisions.ts";
import { mayMove } from "../ass/screen/moved-layout.ts";
import { KirafxError } from "../base/error.ts";
import { cornersOf, type Point } from "../base/geometry.ts";
import type { LinePieces, PieceInfo } from "./protocol.ts";

/** A line with more characters than this is art, not lyrics, and its boxes would only slow the page. */
const MOST_CHARS = 1000;
const LONGEST_FIELD = 80;
const LEFT_OUT = ["text", "rawText", "comment", "marginL", "marginR", "marginV"];

/** The collisions that the page's libass finds when it plays from a time. */
export interface Playback {
  readonly since: number;
  readonly collisions: Collisions;
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

function fieldsOf(values: Record<string, unknown>): PieceInfo["fields"] {
  const fields = Object.entries(values).flatMap(([name, value]) => {
    if (LEFT_OUT.includes(name) || value === "" || typeof value === "object") return [];
    return [[name, typeof value === "number" ? rounded(value) : `${value}`.slice(0, LONGEST_FIELD)]];
  });
  return Object.fromEntries(fields);
}

function describe(line: Line, time: number, playback: Playback): LinePieces {
  const { collisionShift } = line;
  // A source that has become a comment is shown by its effect's lines, which no seek moves.
  const shift = line.comment ? collisionShift : playback.collisions.shiftOf(line);
  const cornersOnScreen = (piece: Line | Piece): Point[] =>
    cornersOf(piece)
      .map((corner) => piece.screenMap.point(corner, time - line.startTime, shift))
      .map(({ x, y }) => ({ x: rounded(x), y: rounded(y) }));
  const infoOf = (piece: Line | Piece, offset: number, more = {}): PieceInfo => ({
    corners: cornersOnScreen(piece),
    text: piece.text.slice(0, 200),
    startTime: offset + piece.startTime,
    endTime: offset + piece.endTime,
    fields: fieldsOf({ ...piece.toJSON(), ...more }),
  });
  const listed = (pieces: readonly Piece[]): PieceInfo[] =>
    pieces
      .slice(0, MOST_CHARS)
      .filter(({ text }) => text.trim() !== "")
      .map((piece) => infoOf(piece, line.startTime));
  return {
    line: [infoOf(line, 0, collisionShift === 0 ? {} : { collisionShift })],
    syl: listed(line.syls),
    char: listed(line.chars),
    time: mayMove(line.fields, line.layout) ? time : undefined,
    since: !line.comment && canCollide(line.fields) ? playback.since : undefined,
  };
}

/** A line's fields, and its boxes where they are drawn at a time of the video. Null if it cannot be laid out. */
export function piecesOf(line: Line, time: number, playback: Playback): LinePieces | null {
  try {
    return describe(line, time, playback);
  } catch (error) {
    if (error instanceof KirafxError) return null;
    throw error;
  }
}
