import type { Line } from "../ass/line.ts";
import type { Piece } from "../ass/piece.ts";
import { KirafxError } from "../base/error.ts";
import type { LinePieces, PieceInfo } from "./protocol.ts";

/** A line with more characters than this is art, not lyrics, and its boxes would only slow the page. */
const MOST_CHARS = 1000;
const LONGEST_FIELD = 80;
const LEFT_OUT = ["text", "rawText", "comment", "marginL", "marginR", "marginV"];

function infoOf(piece: Line | Piece, offset: number): PieceInfo {
  const fields = Object.entries(piece.toJSON()).flatMap(([name, value]) => {
    if (LEFT_OUT.includes(name) || value === "" || typeof value === "object") return [];
    return [[name, typeof value === "number" ? Math.round(value * 100) / 100 : `${value}`.slice(0, LONGEST_FIELD)]];
  });
  const { left, top, right, bottom, text, startTime, endTime } = piece;
  const times = { startTime: offset + startTime, endTime: offset + endTime };
  return { left, top, right, bottom, text: text.slice(0, 200), ...times, fields: Object.fromEntries(fields) };
}

/** A line's boxes and fields, or null if it cannot be laid out. */
export function piecesOf(line: Line | undefined): LinePieces | null {
  if (!line) return null;
  const listed = (pieces: readonly Piece[]): PieceInfo[] =>
    pieces
      .slice(0, MOST_CHARS)
      .filter(({ text }) => text.trim() !== "")
      .map((piece) => infoOf(piece, line.startTime));
  try {
    return { line: [infoOf(line, 0)], syl: listed(line.syls), char: listed(line.chars) };
  } catch (error) {
    if (error instanceof KirafxError) return null;
    throw error;
  }
}
