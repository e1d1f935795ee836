import type { PlacedCell } from "./cell.ts";
import { inkSpan } from "./outline.ts";
import type { LayoutSetting } from "./setting.ts";
import { roundWidth, spacingOf } from "./units.ts";

/** The length of the ink from one cell to another, as if no row ever ended. */
type Length = (first: number, last: number) => number;

/** libass counts in whole 64ths of a pixel, so repeated words tie exactly. Lengths this close are equal. */
const TIE = 1e-6;

const allowsBreak = (cell: PlacedCell): boolean => cell.text === " " && !cell.isGlued;

/** While it wraps, libass counts the spacing even of a character that a ligature or cluster has taken in. */
function stepOf(cell: PlacedCell, setting: LayoutSetting): number {
  return cell.gap + (cell.face && cell.glyphs.length === 0 ? spacingOf(cell.run.state, setting) : cell.advance);
}

function inkLength(cells: readonly PlacedCell[], setting: LayoutSetting): Length {
  const pens = new Float64Array(cells.length + 1);
  cells.forEach((cell, i) => {
    pens[i + 1] = pens[i] + stepOf(cell, setting);
  });
  const edge = (at: number, side: 0 | 1): number => pens[at] + roundWidth(inkSpan(cells[at], setting)[side], setting);
  return (first, last) => edge(last, 1) - edge(first, 0);
}

/** Fills each row, and breaks after its last space once a character reaches the limit. */
function fillRows(cells: readonly PlacedCell[], overflows: (first: number, last: number) => boolean): number[] {
  const starts = [0];
  let lastSpace = -1;
  cells.forEach((cell, i) => {
    const mustWrap = cell.text !== " " && lastSpace >= 0 && overflows(starts[starts.length - 1], i);
    const next = cell.text === "\n" ? i + 1 : mustWrap ? lastSpace + 1 : cells.length;
    if (allowsBreak(cell)) lastSpace = i;
    if (next >= cells.length) return;
    starts.push(next);
    lastSpace = -1;
  });
  return starts;
}

/** Where the lower of two rows should start: one word earlier if that makes their lengths more alike. */
function evenBreak(cells: readonly PlacedCell[], length: Length, upper: number, lower: number, end: number): number {
  const skipSpaces = (from: number, floor: number): number => {
    let i = from;
    while (i > floor && cells[i].text === " ") i--;
    return i;
  };
  const upperLast = skipSpaces(lower - 1, upper);
  let space = upperLast;
  while (space > upper && !allowsBreak(cells[space])) space--;
  const word = cells[space].text === " " ? space + 1 : space;
  if (word === upper) return lower;
  const lowerLast = skipSpaces(end - 1, lower);
  const before = Math.abs(length(upper, upperLast) - length(lower, lowerLast));
  const after = Math.abs(length(upper, skipSpaces(space, upper)) - length(word, lowerLast));
  return after < before - TIE ? word : lower;
}

/** Goes down the soft breaks again and again until none moves. A pass skips those whose rows have not changed. */
function balance(cells: readonly PlacedCell[], length: Length, starts: number[]): void {
  let pending = starts.map((_, row) => row);
  while (pending.length > 0) {
    const moved = new Set<number>();
    for (let k = 0; k < pending.length; k++) {
      const row = pending[k];
      if (row < 1 || row >= starts.length || cells[starts[row] - 1].text === "\n") continue;
      const start = evenBreak(cells, length, starts[row - 1], starts[row], starts[row + 1] ?? cells.length);
      if (start === starts[row]) continue;
      starts[row] = start;
      moved.add(row - 1).add(row);
      if (pending[k + 1] !== row + 1) pending[k--] = row + 1;
    }
    pending = [...moved];
  }
}

/** The index of the first cell of each row, by libass's rules for a wrap style and a width. */
export function wrap(cells: readonly PlacedCell[], wrapStyle: number, limit: number, setting: LayoutSetting): number[] {
  // Ink never reaches further past the pen than this, so short text is spared the reading of its outlines.
  const reach = (cell: PlacedCell): number =>
    cell.run.drawing ? Infinity : (4 * cell.run.state.fs * cell.run.state.fscx) / 100;
  const width = cells.reduce((sum, cell) => sum + Math.abs(stepOf(cell, setting)), 0);
  if (wrapStyle === 2 || cells.every((cell) => width + reach(cell) < limit)) return fillRows(cells, () => false);
  const length = inkLength(cells, setting);
  const starts = fillRows(cells, (first, last) => length(first, last) >= limit - TIE);
  if (wrapStyle !== 1) balance(cells, length, starts);
  return starts;
}
