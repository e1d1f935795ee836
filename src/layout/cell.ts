import type { Bounds } from "../base/geometry.ts";
import { formatNumber } from "../base/number.ts";
import type { Face } from "../font/face.ts";
import type { Run } from "../format/tags/evaluate.ts";

/** One code point or one drawing of a line: the unit that libass lays out. */
export interface Cell {
  /** Its character, a newline for a hard break, or nothing for a drawing. */
  readonly text: string;
  /** Its state, and its commands if it is a drawing. */
  readonly run: Run;
  /** Whether a style run starts here. */
  readonly startsRun: boolean;
  /** Whether a grapheme cluster starts here. */
  readonly startsChar: boolean;
  /** The index of its karaoke syllable. */
  readonly syl: number;
  /** Set on what the layout adds to steer libass, such as a gap or a joiner. It is no part of the text. */
  readonly isFiller?: boolean;
  /** Set on a space that must not end a row. */
  readonly isGlued?: boolean;
}

/** A glyph of a cell. Lengths are script pixels, with the font's size and scale applied. */
export interface CellGlyph {
  readonly id: number;
  /** Where its pen is, from the cell's. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
}

/** A cell with its glyphs, its measures and its place. */
export interface PlacedCell extends Cell {
  /** Undefined for a drawing. */
  face: Face | undefined;
  /** The glyphs of the cluster that starts here. A mark or the later part of a ligature has none. */
  glyphs: CellGlyph[];
  /** Whether it starts a stretch that was shaped apart from the one before. */
  startsShaping: boolean;
  /** The ISO 15924 tag that it was shaped under, or "" if that is not known. */
  script: string;
  /** Its bidi level and its paragraph's: odd is right to left. */
  level: number;
  baseLevel: number;
  /** How far it moves the pen, spacing included. */
  advance: number;
  /** The room added after the last italic glyph before upright text. */
  gap: number;
  ascent: number;
  descent: number;
  /** Whether it is a space or break at the end of a row, which takes no room. */
  isTrimmed: boolean;
  row: number;
  /** Its pen, on the baseline. */
  x: number;
  y: number;
  /** How far `\fay` has lowered the pen since the start of its run. */
  drift: number;
}

/** One row of cells, or one column of stacked text. */
export interface CellRow {
  /** The indexes of its first cell and of the one after its last. */
  readonly start: number;
  readonly end: number;
  readonly box: Bounds;
  readonly ascent: number;
  readonly descent: number;
}

/** Cells set in rows. */
export interface Block {
  readonly cells: readonly PlacedCell[];
  readonly rows: readonly CellRow[];
  /** The box that libass aligns. */
  readonly box: Bounds;
}

/** Whether libass trims this cell at the end of a row. */
export function isTrimmable({ text }: Cell): boolean {
  return text === " " || text === "\n";
}

/** Whether this cell parts words. The no-break space does not. */
export function isSpace(cell: Cell): boolean {
  return isTrimmable(cell) || cell.text === "\u3000";
}

/** Whether this cell moves the pen and can have ink. */
export function isDrawn(cell: PlacedCell): boolean {
  return !cell.isTrimmed && (cell.glyphs.length > 0 || cell.run.drawing !== undefined);
}

/** The characters of `cells`. */
export function textOf(cells: readonly Cell[]): string {
  return cells.map((cell) => (cell.isFiller ? "" : cell.text)).join("");
}

/** The range from `start` to `end` without the cells at its ends that `isBlank` picks. */
export function trimRange<T>(
  cells: readonly T[],
  start: number,
  end: number,
  isBlank: (cell: T) => boolean,
): [start: number, end: number] {
  let from = start;
  let to = end;
  while (from < to && isBlank(cells[from])) from++;
  while (to > from && isBlank(cells[to - 1])) to--;
  return [from, to];
}

/** Cuts the indexes below `count` into ranges, with a new one at each index that `starts` picks. */
export function splitRanges(count: number, starts: (i: number) => boolean): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  for (let start = 0, end = 1; end <= count; end++) {
    if (end < count && !starts(end)) continue;
    ranges.push([start, end]);
    start = end;
  }
  return ranges;
}

/** A character that is not part of the text, in the state of `like`. */
export function fillerCell(like: Cell, text: string): Cell {
  const run = like.run.drawing ? { ...like.run, drawing: undefined } : like.run;
  return { text, run, startsRun: false, startsChar: true, syl: like.syl, isFiller: true };
}

/** A drawing in the state of `like`. */
export function drawingCell(like: Cell, commands: string): Cell {
  const run = { ...like.run, text: commands, drawing: { scale: 1, baselineOffset: 0 } };
  return { text: "", run, startsRun: true, startsChar: true, syl: like.syl };
}

/** A drawing with no ink that takes up a width and a height, given in script pixels. */
export function spacerCell(like: Cell, width: number, height: number): Cell {
  const { fscx, fscy } = like.run.state;
  const x = formatNumber(width / (fscx / 100 || 1));
  const y = formatNumber(height / (fscy / 100 || 1));
  return { ...drawingCell(like, `m 0 0 m ${x} ${y}`), isFiller: true };
}
