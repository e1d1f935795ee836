import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { type Bounds, boundsAround, cornersOf, type Point } from "../../base/geometry.ts";
import { memo } from "../../base/memo.ts";
import { clamp } from "../../base/number.ts";
import type { Block, PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { moveBounds } from "../../layout/rows.ts";
import { cellTransform } from "../../layout/transform.ts";
import { compose, IDENTITY, type Matrix, scaling, translation } from "../../shape/matrix.ts";
import { projectPoint } from "../../shape/transform.ts";
import type { Line } from "../line.ts";
import { mayMove } from "./moved-layout.ts";

/** @internal The cells of a line that a piece stands for. */
export interface CellRange {
  readonly line: Line;
  /** Where they are, if not in the line itself. */
  readonly block?: Block;
  readonly start: number;
  readonly end: number;
}

const boxOf = ({ x, y, advance, ascent, descent, isTrimmed }: PlacedCell): Bounds => ({
  left: Math.min(x, isTrimmed ? x : x + advance),
  top: y - ascent,
  right: Math.max(x, isTrimmed ? x : x + advance),
  bottom: y + descent,
});

const nearestIn = ({ left, top, right, bottom }: Bounds, { x, y }: Point): Point => ({
  x: clamp(x, left, right),
  y: clamp(y, top, bottom),
});

/** A range's cells that take room. One with none, such as an empty syllable, goes by the cell beside it. */
function cellsOf({ line, block = line.layout, start, end }: CellRange): PlacedCell[] {
  const own = block.cells.slice(start, end).filter((cell) => !cell.isTrimmed && !cell.isFiller);
  return own.length > 0 ? own : [block.cells[Math.min(start, block.cells.length - 1)]];
}

/** The same cell in the line's layout at another time. The gaps that readings need can come and go. */
function twinOf(cell: PlacedCell, { line, block }: CellRange, layout: Layout): PlacedCell {
  const ruby = line.layout.rubies.findIndex((each) => each.block === block);
  const before = (block ?? line.layout).cells;
  const after = (ruby < 0 ? layout : layout.rubies[ruby].block).cells;
  if (before.length === after.length) return after[before.indexOf(cell)];
  const isText = (each: PlacedCell): boolean => !each.isFiller;
  return after.filter(isText)[before.filter(isText).indexOf(cell)] ?? after[0];
}

/** How many times larger a length has become. One that was nothing has no ratio. */
export const growth = (from: number, to: number): number => (from === 0 ? 1 : to / from);

/** Takes points near a cell, as it is at the line's start, to where that cell is drawn in `layout`. */
function matrixOf(cell: PlacedCell, range: CellRange, layout: Layout): Matrix {
  const twin = layout === range.line.layout ? cell : twinOf(cell, range, layout);
  const before = cell.run.state;
  const after = twin.run.state;
  // A drawing does not follow the font's size.
  const size = cell.face ? growth(before.fs, after.fs) : 1;
  return compose(
    translation(-cell.x, -cell.y),
    scaling(size * growth(before.fscx, after.fscx), size * growth(before.fscy, after.fscy)),
    translation(twin.x, twin.y),
    cellTransform(twin, layout),
  );
}

function nearestCell(cells: readonly PlacedCell[], point: Point): PlacedCell {
  let nearest = cells[0];
  let least = Infinity;
  for (const cell of cells) {
    const { x, y } = nearestIn(boxOf(cell), point);
    const distance = Math.hypot(x - point.x, y - point.y);
    if (distance >= least) continue;
    nearest = cell;
    least = distance;
  }
  return nearest;
}

/** Whether a cell is drawn in its box, with no shear or rotation. */
const isUpright = ({ run: { state } }: PlacedCell): boolean =>
  state.frx === 0 && state.fry === 0 && state.frz === 0 && state.fax === 0 && state.fay === 0;

/** Takes the points of a line or a piece to the screen. `shift` is how far down a collision has pushed the line. */
export class ScreenMap {
  readonly #range: CellRange;
  readonly #cells: readonly PlacedCell[];
  /** Most lines are drawn where they are laid out, and need no matrix. */
  readonly #isPlain: boolean;
  readonly #matrices = new Map<PlacedCell, Matrix>();
  #timeOfMatrices = 0;

  constructor(range: CellRange) {
    const { fields, layout } = range.line;
    this.#range = range;
    this.#cells = cellsOf(range);
    this.#isPlain = !mayMove(fields, layout) && this.#cells.every((cell) => isUpright(cell) && cell.drift === 0);
  }

  /** Where a point is drawn. Tags can change along the text, so the point goes with the cell nearest to it. */
  point(point: Point, time: number, shift: number): Point {
    if (!Number.isFinite(point?.x) || !Number.isFinite(point.y)) {
      throw new KirafxError(`toScreen takes a point such as { x: syl.center, y: syl.middle }, not ${show(point)}`);
    }
    finite(time, "The time for toScreen");
    const { x, y } = this.#isPlain ? point : projectPoint(point, this.#matrixOf(nearestCell(this.#cells, point), time));
    return { x, y: y + shift };
  }

  /** Takes the points round `point` to where they are drawn in one of the line's `movedLayout`s, before any shift. */
  matrixNear(point: Point, layout: Layout): Matrix {
    return this.#isPlain ? IDENTITY : matrixOf(nearestCell(this.#cells, point), this.#range, layout);
  }

  /** The upright box round `box` as it is drawn, and round the part of it that each cell has. */
  box(box: Bounds, time: number, shift: number): Bounds {
    finite(time, "The time for screenBox");
    if (this.#isPlain) return moveBounds(box, 0, shift);
    const outer = cornersOf(box).map((corner) => this.point(corner, time, 0));
    const inner = this.#cells.flatMap((cell) =>
      cornersOf(boxOf(cell)).map((corner) => projectPoint(nearestIn(box, corner), this.#matrixOf(cell, time))),
    );
    return moveBounds(boundsAround([...outer, ...inner]), 0, shift);
  }

  #matrixOf(cell: PlacedCell, time: number): Matrix {
    if (time !== this.#timeOfMatrices) this.#matrices.clear();
    this.#timeOfMatrices = time;
    return memo(this.#matrices, cell, () => matrixOf(cell, this.#range, this.#range.line.movedLayout(time)));
  }
}
