import { ass, type Color } from "kirafx";
import type { Note } from "./note.ts";

/** Tags that make a copy of a note into a cloud of light, which reaches `reach` times its size past its border. */
export function halo(note: Note, reach: number, color: Color = note.accent): string {
  const border = note.piece.styleref.outline + note.size * reach * 0.4;
  return ass`\bord${border}\blur${note.blur(reach * 0.6)}\1c${color}\3c${color}\alpha${0}`;
}
