export { Ass } from "./ass.ts";
export type { Boxed } from "./boxed.ts";
export type { Glyph } from "./glyph.ts";
export type { LoadOptions, SaveOptions, SaveSummary } from "./io/options.ts";
export { Line } from "./line.ts";
export { nonEmpty } from "./non-empty.ts";
export type { Piece } from "./piece.ts";
export { Char, Row, Ruby, Syllable, Word } from "./pieces.ts";
export { type TextExtents, textExtents } from "./text-extents.ts";
