import type { Bounds, Point } from "../../../base/geometry.ts";
import { Shape } from "../../../shape/shape.ts";
import { unionOf } from "./ink.ts";

/** A rectangle of the screen, and the text that shows in it. */
export interface Tile extends Bounds {
  readonly text: string;
}

/** Past this many cells a grid gets coarser. */
const MOST_CELLS = 600_000;

interface Grid {
  readonly left: number;
  readonly top: number;
  readonly cell: Point;
  readonly columns: number;
  readonly rows: number;
}

function gridOver({ left, top, right, bottom }: Bounds, wanted: Point): Grid {
  const corner = { left: Math.floor(left), top: Math.floor(top) };
  const width = right - corner.left;
  const height = bottom - corner.top;
  const fit = (size: number, whole: number): number => Math.max(1, Math.min(Math.round(size), Math.ceil(whole)));
  const cell = { x: fit(wanted.x, width), y: fit(wanted.y, height) };
  const columns = Math.ceil(width / cell.x);
  const rows = Math.ceil(height / cell.y);
  if (columns * rows <= MOST_CELLS) return { ...corner, cell, columns, rows };
  return gridOver({ left, top, right, bottom }, { x: Math.ceil(cell.x * 1.05), y: Math.ceil(cell.y * 1.05) });
}

function inkedCells({ left, top, cell, columns, rows }: Grid, ink: readonly Bounds[]): Uint8Array {
  const inked = new Uint8Array(columns * rows);
  for (const box of ink) {
    const from = Math.floor((box.left - left) / cell.x);
    const to = Math.ceil((box.right - left) / cell.x);
    for (let row = Math.floor((box.top - top) / cell.y); top + row * cell.y < box.bottom; row++) {
      inked.fill(1, row * columns + from, row * columns + to);
    }
  }
  return inked;
}

/**
 * Cuts all of `whole` into rectangles, each with the text that `textAt` gives at its place. Only where there is `ink`
 * is it asked; the rest goes to a neighbour. So a wrong guess at the ink can cost a colour, but never leave a hole.
 */
export function tilesOf(
  whole: Bounds,
  ink: readonly Bounds[],
  cell: Point,
  textAt: (x: number, y: number) => string,
): Tile[] {
  const grid = gridOver(unionOf(ink), cell);
  const inked = inkedCells(grid, ink);
  const tiles: { -readonly [K in keyof Tile]: Tile[K] }[] = [];
  let above: typeof tiles = [];
  for (let row = 0; row < grid.rows; row++) {
    const top = grid.top + row * grid.cell.y;
    const runs: typeof tiles = [];
    for (let column = 0; column < grid.columns; column++) {
      if (!inked[row * grid.columns + column]) continue;
      const left = grid.left + column * grid.cell.x;
      const text = textAt(left + grid.cell.x / 2, top + grid.cell.y / 2);
      const last = runs.at(-1);
      if (text === last?.text) continue;
      if (last) last.right = left;
      runs.push({ ...whole, left: last ? left : whole.left, top: above.length > 0 ? top : whole.top, text });
    }
    if (runs.length === 0) continue;
    const byLeft = new Map(above.map((tile) => [tile.left, tile]));
    for (const tile of above) tile.bottom = top;
    above = runs.map((run) => {
      const upper = byLeft.get(run.left);
      if (upper?.right === run.right && upper.text === run.text) return Object.assign(upper, { bottom: whole.bottom });
      tiles.push(run);
      return run;
    });
  }
  return tiles;
}

/**
 * The area of tiles that come in order from the top, with those that stand on each other as one outline. The pathfinder
 * is slow to join rectangles that share edges.
 */
export function staircases(tiles: readonly Bounds[]): Shape {
  const stacks: Bounds[][] = [];
  const byBottom = new Map<number, Bounds[][]>();
  for (const tile of tiles) {
    const above = byBottom.get(tile.top) ?? [];
    const at = above.findIndex((stack) => stack[0].left < tile.right && tile.left < stack[0].right);
    // The lowest tile of a stack is its first.
    const [stack = []] = at < 0 ? [] : above.splice(at, 1);
    if (stack.length === 0) stacks.push(stack);
    stack.unshift(tile);
    if (!byBottom.get(tile.bottom)?.push(stack)) byBottom.set(tile.bottom, [stack]);
  }
  return Shape.concat(stacks.map(outlineOf));
}

function outlineOf(stack: readonly Bounds[]): Shape {
  const upTheLeft = stack.flatMap(({ left, top, bottom }) => [bottom, top].map((y) => ({ x: left, y })));
  const downTheRight = stack.flatMap(({ right, top, bottom }) => [bottom, top].map((y) => ({ x: right, y }))).reverse();
  const points = [...upTheLeft, ...downTheRight];
  const isCorner = ({ x }: Point, i: number): boolean => points[i - 1]?.x !== x || points[i + 1]?.x !== x;
  return Shape.fromPoints(points.filter(isCorner));
}
