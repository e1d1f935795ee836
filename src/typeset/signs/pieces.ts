import { Refusal } from "../../ass/tools/tool-run.ts";
import { isDrawn, isSpace, type PlacedCell, splitRanges, trimRange } from "../../layout/cell.ts";
import { joinerAt } from "../../layout/joining.ts";
import type { Layout } from "../../layout/layout.ts";
import { Match, type Range } from "./match.ts";
import { pieceText } from "./piece-text.ts";
import { planPlacement } from "./plan-placement.ts";
import { isBoxed } from "./plates.ts";
import { type Draft, NeedsFrames, type Sign } from "./sign.ts";

/** Whether a piece starts at a cell, given the cells since the last one that was not a space. */
type StartRule = (cell: PlacedCell, since: readonly PlacedCell[]) => boolean;

/** The ways to split a line. Every row starts a piece too. */
export const UNITS = {
  block: (cell, [last]) => cell.run.part !== last.run.part,
  row: () => false,
  word: (_, since) => since.some(isSpace),
  syllable: (cell, [last]) => cell.syl !== last.syl,
  char: () => true,
} satisfies Record<string, StartRule>;

/** A part of a sign that can stand alone. */
export interface Piece {
  readonly range: Range;
  readonly text: Sign;
  /** The lines that put its text, or one laid out alike, in its place. */
  readonly place: (text: Sign) => Draft[];
}

const isBlank = (cell: PlacedCell): boolean => /\s/.test(cell.text);

/** Whether a cell draws nothing. A space shows if it is underlined, struck out or boxed. */
function isIdle(cell: PlacedCell): boolean {
  const { state } = cell.run;
  return cell.isTrimmed || (isBlank(cell) && !state.u && !state.s && !isBoxed(state));
}

/** Cuts a range where `starts` says, but never inside a character or a ligature. Spaces go with what is before them. */
function divide(cells: readonly PlacedCell[], [start, end]: Range, starts: StartRule): Range[] {
  const own = cells.slice(start, end);
  let last = -1;
  const cuts = own.map((cell, i) => {
    if (isBlank(cell)) return false;
    const isCut = last >= 0 && cell.startsChar && isDrawn(cell) && starts(cell, own.slice(last, i));
    last = i;
    return isCut;
  });
  return splitRanges(own.length, (i) => cuts[i]).map(([from, to]) => [start + from, start + to]);
}

const startsShaping: StartRule = (cell, [last]) => cell.run !== last.run || cell.level !== last.level;

/** The ranges that a layout splits into, by row. */
export function rangesOf({ cells, rows }: Layout, starts: StartRule): Range[][] {
  return rows
    .map((row) => trimRange(cells, row.start, row.end, isIdle))
    .filter(([start, end]) => start < end)
    .map((row) => divide(cells, row, starts));
}

/** Splits a sign into pieces that each draw their own glyphs in their own place. */
export function piecesOf(sign: Sign, starts: StartRule, an: number): Piece[] {
  const time = sign.clearestTime;
  const layout = sign.layoutAt(time);
  const breaks = (each: number): string => `${sign.layoutAt(each).rows.map((row) => row.start)}`;
  if (sign.reflows && sign.times.some((each) => breaks(each) !== breaks(time))) throw new NeedsFrames();
  if (layout.evaluation.finalState.style.borderStyle === 4) {
    throw new Refusal("BorderStyle 4 draws one box around the whole line");
  }
  const attempt = ([from, to]: Range): Piece | undefined => {
    const range = trimRange(layout.cells, from, to, isIdle);
    // libass does not sweep a \kf across a last letter that has a joiner after it.
    const isSwept = layout.cells[range[1] - 1].run.karaoke?.type === "kf";
    if (isSwept && joinerAt(layout.cells, range[1], layout.flow.isWhole)) return undefined;
    const text = pieceText(sign, layout, range);
    const match = new Match(sign, range, text, an);
    const found = match.at(time);
    return found && { range, text, place: planPlacement(sign, text, an, match.course(time, found)) };
  };
  // What cannot stand alone is cut where its runs end. Failing that, its letters need their neighbours.
  const solve = (range: Range): Piece[] | undefined => {
    const whole = attempt(range);
    const parts = whole ? [whole] : divide(layout.cells, range, startsShaping).map(attempt);
    return parts.every((part) => part !== undefined) ? parts : undefined;
  };
  return rangesOf(layout, starts).flatMap((ranges) => {
    const done: { from: number; pieces: Piece[] }[] = [];
    for (let i = 0; i < ranges.length; i++) {
      let [from] = ranges[i];
      let pieces = solve(ranges[i]);
      for (let step = 0; !pieces; step++) {
        const goesOn = i + 1 < ranges.length && (step % 2 === 0 || done.length === 0);
        if (!goesOn && done.length === 0) throw new Refusal("its rows are shaped otherwise when they stand alone");
        if (goesOn) i++;
        else from = done.pop()?.from ?? from;
        pieces = solve([from, ranges[i][1]]);
      }
      done.push({ from, pieces });
    }
    return done.flatMap(({ pieces }) => pieces);
  });
}
