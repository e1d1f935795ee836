import { type Block, type CellRow, isSpace, type PlacedCell, splitRanges, trimRange } from "./cell.ts";
import { moveCells, type SetRow, setRow } from "./rows.ts";

const NO_ROOM = { width: 0, ascent: 0, descent: 0 };

/** Each character of a column as a row of its own. Spaces at the column's ends take no room. */
function tiersOf(cells: readonly PlacedCell[]): SetRow[] {
  const [from, to] = trimRange(cells, 0, cells.length, isSpace);
  return splitRanges(cells.length, (i) => cells[i].startsChar).map(([start, end]) => {
    const tier = setRow(cells.slice(start, end), false);
    if (start >= from && start < to) return tier;
    for (const cell of tier.cells) cell.isTrimmed = true;
    return { ...tier, ...NO_ROOM };
  });
}

/**
 * Stacks characters in columns centred on y = 0. Each hard break starts a column further left.
 * `headroom` is kept free to the right of all but the first.
 */
export function stackColumns(
  cells: readonly PlacedCell[],
  headroom?: (column: Pick<SetRow, "cells">) => number,
): Block {
  let left = 0;
  let tallest = 0;
  const rows = splitRanges(cells.length, (i) => cells[i - 1].text === "\n").map(([start, end], i): CellRow => {
    const own = cells.slice(start, end);
    const tiers = tiersOf(own);
    const width = tiers.reduce((most, tier) => Math.max(most, tier.width), 0);
    const height = tiers.reduce((sum, tier) => sum + tier.ascent + tier.descent, 0);
    const right = left - (i > 0 && headroom ? headroom({ cells: own }) : 0);
    left = right - width;
    tallest = Math.max(tallest, height);
    let top = -height / 2;
    for (const tier of tiers) {
      moveCells(tier.cells, left + (width - tier.width) / 2, top + tier.ascent);
      top += tier.ascent + tier.descent;
    }
    for (const cell of own) cell.row = i;
    const { ascent, descent } = own.find((cell) => !cell.isTrimmed) ?? own[0];
    return { start, end, box: { left, top: -height / 2, right, bottom: height / 2 }, ascent, descent };
  });
  return { cells, rows, box: { left, top: -tallest / 2, right: 0, bottom: tallest / 2 } };
}
