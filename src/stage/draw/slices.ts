import { Piece, type PieceSource } from "../../ass/piece.ts";
import type { Run } from "../../format/tags/evaluate.ts";
import { changedKeys } from "../../format/tags/state.ts";
import { isSpace, type PlacedCell, splitRanges, trimRange } from "../../layout/cell.ts";
import { busyTimesOf, snapshotOf } from "./source-line.ts";

/** A stretch of a piece that has one look. */
class Slice extends Piece {
  get siblings(): readonly Piece[] {
    return [];
  }
}

/** All the cells of a piece's line, or of its reading. */
export function blockCells({ cellRange: { line, block = line.layout } }: Piece): readonly PlacedCell[] {
  return block.cells;
}

/** A piece's own cells, without those that only steer libass. */
export function cellsOf(piece: Piece): PlacedCell[] {
  const { start, end } = piece.cellRange;
  return blockCells(piece)
    .slice(start, end)
    .filter((cell) => !cell.isFiller);
}

/** Whether two runs of a piece's line look the same at all times. */
function areAlike({ line }: Piece, a: Run, b: Run): boolean {
  if (a === b) return true;
  const isSame = (first?: Run, second?: Run): boolean =>
    !first || !second || (first.fade === second.fade && changedKeys(first.state, second.state).length === 0);
  const times = busyTimesOf(line).flatMap(({ startTime, endTime }) => [(startTime + endTime) / 2, endTime]);
  const areSameAt = (time: number): boolean => {
    const { runs } = snapshotOf(line, time).evaluation;
    return isSame(
      runs.find(({ part }) => part === a.part),
      runs.find(({ part }) => part === b.part),
    );
  };
  return isSame(a, b) && times.every(areSameAt);
}

/** A piece cut wherever its tags change its look, without the stretches that are blank. Most stay whole. */
export function slicesOf(piece: Piece): Piece[] {
  const source = piece.cellRange as PieceSource;
  const all = blockCells(piece);
  const own = cellsOf(piece);
  const ranges = splitRanges(own.length, (i) => !areAlike(piece, own[i - 1].run, own[i].run));
  const inked = ranges.map(([from, to]) => trimRange(own, from, to, isSpace)).filter(([from, to]) => from < to);
  if (ranges.length === 1 && inked.length === 1) return [piece];
  return inked.map(
    ([from, to]) => new Slice({ ...source, start: all.indexOf(own[from]), end: all.indexOf(own[to - 1]) + 1 }),
  );
}
