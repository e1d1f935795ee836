import { Convert, type Point, type Shape } from "kirafx";

/** A glyph is traced on a grid with this many cells to the text's size. */
const GRID = 56;

/** Ink on a grid, with a clear margin. */
interface Grid {
  readonly cells: Uint8Array;
  /** The steps to a cell's eight neighbours, clockwise from the one above. */
  readonly around: readonly number[];
}

/** Peels the ink from alternate sides until it is one cell wide (Zhang and Suen's thinning). */
function thin({ cells, around }: Grid): number[] {
  let inked: number[] = [];
  for (let at = 0; at < cells.length; at++) if (cells[at]) inked.push(at);
  for (let side = 0, idle = 0; idle < 2; side = 4 - side) {
    const peeled = inked.filter((at) => {
      const has = (k: number): number => cells[at + around[k % 8]];
      const isCovered = has(side + 2) && has(side + 4) && (has(side) || has(side + 6));
      if (isCovered) return false;
      let count = 0;
      let patches = 0;
      for (let k = 0; k < 8; k++) {
        if (has(k)) count++;
        else patches += has(k + 1);
      }
      // Keeping cells with two neighbours saves diagonals that are two cells thick from being eaten from their ends.
      return count >= 3 && count <= 6 && patches === 1;
    });
    for (const at of peeled) cells[at] = 0;
    inked = inked.filter((at) => cells[at]);
    idle = peeled.length > 0 ? 0 : idle + 1;
  }
  return inked;
}

/** Follows the thinned ink from one cell, as straight on as it can, and rubs out what it passes. */
function traceStroke({ cells, around }: Grid, start: number, place: (at: number) => Point): Point[] {
  const points: Point[] = [];
  for (let at: number | undefined = start; at !== undefined; ) {
    const from: number = at;
    const here = place(from);
    const behind = points.at(-5) ?? points[0] ?? here;
    points.push(here);
    cells[from] = 0;
    const onwards = (next: number): number => {
      const there = place(next);
      const x = there.x - here.x;
      const y = there.y - here.y;
      return (x * (here.x - behind.x) + y * (here.y - behind.y)) / Math.hypot(x, y);
    };
    // Where an earlier stroke has crossed, the pen steps over the gap.
    const near = around.map((step) => from + step).filter((next) => cells[next]);
    const far = (): number[] =>
      around.map((step) => from + 2 * step).filter((next) => cells[next] && onwards(next) > 3);
    at = (near.length > 0 ? near : far()).sort((a, b) => onwards(b) - onwards(a))[0];
  }
  return points;
}

/**
 * The lines down the middle of a glyph, as a pen might draw them: each from its upper left end. A font holds only
 * outlines, so this is no calligrapher's stroke order.
 */
export function penStrokes(glyph: Shape, size: number): Point[][] {
  const cell = size / GRID;
  const pixels = Convert.shapeToPixels(glyph.scale(1 / cell));
  const box = pixels.bounds();
  const left = box.left - 2;
  const top = box.top - 2;
  const width = box.right - box.left + 4;
  const cells = new Uint8Array(width * (box.bottom - top + 2));
  for (const { x, y, alpha } of pixels) cells[(y - top) * width + x - left] = Number(alpha < 170);
  const grid = { cells, around: [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1] };
  const place = (at: number): Point => ({ x: at % width, y: Math.floor(at / width) });
  const isEnd = (at: number): boolean =>
    grid.around.filter((step, k) => !cells[at + step] && cells[at + grid.around[(k + 1) % 8]]).length <= 1;

  const strokes: Point[][] = [];
  const order = (at: number): number => place(at).x + place(at).y * 1.2;
  for (
    let rest = thin(grid).sort((a, b) => order(a) - order(b));
    rest.length > 0;
    rest = rest.filter((at) => cells[at])
  ) {
    const stroke = traceStroke(grid, rest.find(isEnd) ?? rest[0], place);
    // Crumbs beside a stroke are left over from its corners. One on its own is a dot.
    const isBeside = ({ x, y }: Point): boolean => Math.hypot(x - stroke[0].x, y - stroke[0].y) < 2;
    if (stroke.length > 3 || !strokes.some((other) => other.some(isBeside))) strokes.push(stroke);
  }
  return strokes.map((stroke) =>
    stroke.map((_, i) => {
      // An average of its neighbours takes the grid's steps out of the line.
      const reach = Math.min(2, i, stroke.length - 1 - i);
      const near = stroke.slice(i - reach, i + reach + 1);
      const mean = (axis: "x" | "y"): number => near.reduce((sum, point) => sum + point[axis], 0) / near.length + 0.5;
      return { x: (left + mean("x")) * cell, y: (top + mean("y")) * cell };
    }),
  );
}
