// Shapes as signed distances, in which they can be blended, grown and joined like a liquid.
//
// Goal: for any point, how far it is from a shape's edge: negative inside, and positive outside.
// Method: each edge of the flattened outline offers its nearest point to the grid's nodes beside it. Two sweeps then
// pass these points on from neighbour to neighbour. The sign comes from the nonzero rule, along each row.
// Edge cases: overlapping contours are merged first, since an edge inside the ink is no edge. Past the grid the
// distance goes on growing, so a field can be read anywhere.
import type { Bounds, Point, Shape } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/** The signed distance from a point to some ink. */
export type Field = (x: number, y: number) => number;

/** Nodes at even steps over a box, row by row. */
export interface Grid {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
}

/** No grid has more nodes than about this. A larger one gets wider steps. */
const MOST_NODES = 60_000;

/** A grid that covers a box and a margin round it. */
export function gridOver({ left, top, right, bottom }: Bounds, margin: number, finest: number): Grid {
  const width = right - left + 2 * margin;
  const height = bottom - top + 2 * margin;
  const step = Math.max(finest, Math.sqrt((width * height) / MOST_NODES), (width + height) / MOST_NODES);
  const count = (length: number): number => Math.ceil(length / step) + 2;
  return { left: left - margin, top: top - margin, columns: count(width), rows: count(height), step };
}

/** The edges of a shape's ink, counted in a grid's steps, and none longer than two of them. */
function edgesOf(shape: Shape, { left, top, step }: Grid): { a: Point; b: Point }[] {
  const merged = shape
    .move(-left, -top)
    .scale(1 / step)
    .flatten(0.05)
    .union();
  return merged
    .close()
    .split(2)
    .contours()
    .flatMap((contour) => {
      const points = contour.points();
      return points.map((a, i) => ({ a, b: points[(i + 1) % points.length] }));
    });
}

/** The field of a shape that is not empty, true to about a tenth of `finest`. */
export function fieldOf(shape: Shape, margin: number, finest: number): Field {
  const grid = gridOver(shape.bounds(), margin, finest);
  const { left, top, columns, rows, step } = grid;
  const nearX = new Float32Array(columns * rows).fill(1e4);
  const nearY = new Float32Array(columns * rows).fill(1e4);
  const squares = new Float32Array(columns * rows).fill(Infinity);
  const crossings = new Int16Array(columns * rows);

  function offer(column: number, row: number, x: number, y: number): void {
    const at = row * columns + column;
    const square = (x - column) ** 2 + (y - row) ** 2;
    if (square >= squares[at]) return;
    squares[at] = square;
    nearX[at] = x;
    nearY[at] = y;
  }

  for (const { a, b } of edgesOf(shape, grid)) {
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const lastRow = Math.min(rows - 1, Math.ceil(Math.max(a.y, b.y)) + 1);
    const lastColumn = Math.min(columns - 1, Math.ceil(Math.max(a.x, b.x)) + 1);
    for (let row = Math.max(0, Math.floor(Math.min(a.y, b.y)) - 1); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(Math.min(a.x, b.x)) - 1); column <= lastColumn; column++) {
        const t = clamp(((column - a.x) * dx + (row - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
        offer(column, row, a.x + dx * t, a.y + dy * t);
      }
      if (a.y <= row !== b.y <= row)
        crossings[row * columns + Math.ceil(a.x + (dx * (row - a.y)) / dy)] += Math.sign(dy);
    }
  }

  for (const way of [1, -1]) {
    const behind = [1, columns - 1, columns, columns + 1].map((offset) => -way * offset);
    for (let i = 0; i < squares.length; i++) {
      const at = way > 0 ? i : squares.length - 1 - i;
      for (const offset of behind) {
        const from = at + offset;
        if (from >= 0 && from < squares.length) offer(at % columns, Math.floor(at / columns), nearX[from], nearY[from]);
      }
    }
  }

  let winding = 0;
  const distances = squares.map((square, at) => {
    winding += crossings[at];
    return Math.sqrt(square) * (winding === 0 ? step : -step);
  });

  return (x, y) => {
    const freeU = (x - left) / step;
    const freeV = (y - top) / step;
    const u = clamp(freeU, 0, columns - 1.001);
    const v = clamp(freeV, 0, rows - 1.001);
    const at = Math.floor(v) * columns + Math.floor(u);
    const across = u - Math.floor(u);
    const upper = lerp(distances[at], distances[at + 1], across);
    const lower = lerp(distances[at + columns], distances[at + columns + 1], across);
    return lerp(upper, lower, v - Math.floor(v)) + step * (Math.abs(freeU - u) + Math.abs(freeV - v));
  };
}

/** A field's value at each node of a grid. */
export function sample(field: Field, { left, top, columns, rows, step }: Grid): Float32Array {
  const values = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      values[row * columns + column] = field(left + column * step, top + row * step);
    }
  }
  return values;
}
