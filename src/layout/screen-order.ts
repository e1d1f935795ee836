import { isRightToLeft } from "./bidi.ts";
import { type Cell, fillerCell, isDrawn, type PlacedCell, spacerCell, splitRanges } from "./cell.ts";
import { joinerAt } from "./joining.ts";
import { NEGLIGIBLE } from "./units.ts";

const LEFT_TO_RIGHT_MARK = "\u200e";
const OVERRIDES = { ltr: "\u202d", rtl: "\u202e", end: "\u202c" };

/** Cells that run one way and stand together on screen. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  readonly right: number;
}

/** The stretches of the cells from `start` to `end`, which lie in one row, from left to right. */
export function stretchesOf(cells: readonly PlacedCell[], start: number, end: number, isWhole: boolean): Stretch[] {
  const isApart = (at: number): boolean => cells[at].level !== cells[at - 1].level || (!isWhole && cells[at].startsRun);
  const stretches = splitRanges(end - start, (i) => isApart(start + i)).map(([from, to]) => {
    const own = cells.slice(start + from, start + to);
    const left = own.reduce((least, cell) => Math.min(least, cell.x), Infinity);
    const width = own.reduce((sum, cell) => sum + (isDrawn(cell) ? cell.advance + cell.gap : 0), 0);
    return { start: start + from, end: start + to, left, right: left + width };
  });
  return stretches.sort((a, b) => a.left - b.left || a.right - b.right);
}

const gapBefore = (stretches: readonly Stretch[], i: number): number =>
  i === 0 ? 0 : stretches[i].left - stretches[i - 1].right;

/** Whether other text stands between the stretches, as when a comma follows Latin words in an Arabic line. */
export function isScattered(stretches: readonly Stretch[]): boolean {
  return stretches.some((_, i) => gapBefore(stretches, i) > NEGLIGIBLE);
}

/** Invisible characters that take no room, not even the spacing of `like`. */
function controls(like: Cell, text: string): Cell[] {
  const run = { ...like.run, state: { ...like.run.state, fsp: 0 } };
  return [...text].map((control) => fillerCell({ ...like, run }, control));
}

/**
 * Stretches written from left to right, each with its direction forced, and with gaps where other text stood.
 * `places` has the index that each cell got, in the text's order.
 */
export function inScreenOrder(
  cells: readonly PlacedCell[],
  stretches: readonly Stretch[],
  isWhole: boolean,
): { script: Cell[]; places: number[] } {
  const first = stretches.reduce((least, { start }) => Math.min(least, start), Infinity);
  const script: Cell[] = [];
  const places: number[] = [];
  stretches.forEach(({ start, end }, i) => {
    const gap = gapBefore(stretches, i);
    if (gap > NEGLIGIBLE) script.push(spacerCell(cells[start], gap, 0));
    const override = isRightToLeft(cells[start]) ? OVERRIDES.rtl : OVERRIDES.ltr;
    script.push(...controls(cells[start], LEFT_TO_RIGHT_MARK + override + joinerAt(cells, start, isWhole)));
    for (let at = start; at < end; at++) {
      places[at - first] = script.push(at === start ? { ...cells[at], startsRun: false } : cells[at]) - 1;
    }
    script.push(...controls(cells[end - 1], joinerAt(cells, end, isWhole) + OVERRIDES.end));
  });
  return { script, places };
}
