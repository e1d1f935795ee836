import { anchorOf, type Bounds, type Point } from "../base/geometry.ts";
import { visualOrder } from "./bidi.ts";
import { type Block, type CellRow, isDrawn, isTrimmable, type PlacedCell, trimRange } from "./cell.ts";
import { bounded } from "./units.ts";

/** A row's cells with their pens set from (0, 0) on its baseline, and its size. */
export interface SetRow {
  readonly cells: readonly PlacedCell[];
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

function largest(cells: readonly PlacedCell[], key: "ascent" | "descent"): number {
  return cells.reduce((most, cell) => Math.max(most, cell[key]), 0);
}

/** Trims a row, orders it and moves the pen along it. */
export function setRow(cells: readonly PlacedCell[], isWhole: boolean): SetRow {
  const [start, end] = trimRange(cells, 0, cells.length, isTrimmable);
  cells.forEach((cell, i) => {
    cell.isTrimmed = i < start || i >= end;
  });
  let width = 0;
  let drift = 0;
  visualOrder(cells, isWhole).forEach((cell, i) => {
    // libass restarts the slope of \fay where a run starts in the text's order, not the screen's.
    if (cells[i].startsRun) drift = 0;
    cell.x = width;
    cell.drift = drift;
    if (!isDrawn(cell)) return;
    width += cell.advance + cell.gap;
    drift += slopeOf(cell) * (cell.face ? cell.glyphs.reduce((sum, glyph) => sum + glyph.advance, 0) : cell.advance);
  });
  // Trimmed spaces count only in a row that has nothing else, and a bare break is half as high.
  const measured = start < end ? cells.slice(start, end) : cells;
  const scale = cells.every((cell) => cell.text === "\n") ? 0.5 : 1;
  return { cells, width, ascent: scale * largest(measured, "ascent"), descent: scale * largest(measured, "descent") };
}

/** How far `\fay` lowers the pen for each pixel that it moves along. */
export function slopeOf({ run: { state } }: PlacedCell): number {
  return state.fay === 0 || state.fscx === 0 ? 0 : bounded((state.fay * state.fscy) / state.fscx);
}

/** The left and right that libass aligns by. Each cluster's advance counts from its first glyph, even a mark. */
function extent(cells: readonly PlacedCell[]): { left: number; right: number } {
  let left = Infinity;
  let right = -Infinity;
  for (const cell of cells) {
    if (!isDrawn(cell)) continue;
    const x = cell.x + (cell.glyphs[0]?.x ?? 0);
    left = Math.min(left, x);
    right = Math.max(right, x + cell.advance + cell.gap);
  }
  return left === Infinity ? { left: cells[0].x, right: cells[0].x } : { left, right };
}

/** Moves the pens of cells. */
export function moveCells(cells: readonly PlacedCell[], x: number, y: number): void {
  for (const cell of cells) {
    cell.x += x;
    cell.y += y;
  }
}

/** A box moved by a distance. */
export function moveBounds({ left, top, right, bottom }: Bounds, x: number, y: number): Bounds {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** Moves a block that nothing else holds yet: its cells are changed in place. */
export function moveBlock({ cells, rows, box }: Block, x: number, y: number): Block {
  moveCells(cells, x, y);
  return { cells, rows: rows.map((row) => ({ ...row, box: moveBounds(row.box, x, y) })), box: moveBounds(box, x, y) };
}

/** The point of a box that an `\an` value names. */
export function anchorPoint({ left, top, right, bottom }: Bounds, alignment: number): Point {
  const { x, y } = anchorOf(alignment);
  return { x: left + (right - left) * x, y: top + (bottom - top) * y };
}

/** Puts rows under one another from y = 0, each aligned on x = 0. `headroom` is kept free above all but the first. */
export function stackRows(
  cells: readonly PlacedCell[],
  sets: readonly SetRow[],
  alignment: number,
  headroom?: (row: SetRow) => number,
): Block {
  let end = 0;
  let bottom = 0;
  const rows = sets.map((set, i): CellRow => {
    const { ascent, descent } = set;
    const start = end;
    const top = bottom + (i > 0 && headroom ? headroom(set) : 0);
    end += set.cells.length;
    bottom = top + ascent + descent;
    for (const cell of set.cells) cell.row = i;
    moveCells(set.cells, -set.width * anchorOf(alignment).x, top + ascent);
    return { start, end, box: { ...extent(set.cells), top, bottom }, ascent, descent };
  });
  return { cells, rows, box: { ...extent(cells), top: 0, bottom } };
}
