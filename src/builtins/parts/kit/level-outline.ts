// The outline of all that lies below a level in a sampled field (marching squares).
//
// Each square of four nodes adds a line from where its rim goes into the ink to where it comes out. Squares that share
// a side share that point, so the lines join into rings that never cross. The grid's rim counts as outside, which closes them.
import { type Point, Shape } from "kirafx";
import type { Grid } from "./distance-field.ts";

/** Specks and pinholes of fewer points than this would only flicker. */
const FEWEST_POINTS = 9;

/** The ink where `values` are below `level`, as curves that stray at most `tolerance` from it. */
export function levelOutline(values: Float32Array, grid: Grid, level: number, tolerance: number): Shape {
  const { left, top, columns, rows, step } = grid;
  const inside = new Uint8Array(values.length);
  for (let row = 1; row < rows - 1; row++) {
    for (let at = row * columns + 1; at < (row + 1) * columns - 1; at++) inside[at] = values[at] < level ? 1 : 0;
  }

  // A side is named by twice its first node, plus 1 if it runs down from there.
  const onward = new Map<number, number>();
  for (let at = 0; at < values.length - columns - 1; at++) {
    const count = inside[at] + inside[at + 1] + inside[at + columns] + inside[at + columns + 1];
    if (count === 0 || count === 4) continue;
    const corners = [at, at + 1, at + columns + 1, at + columns].map((node) => inside[node]);
    const sides = [2 * at, 2 * (at + 1) + 1, 2 * (at + columns), 2 * at + 1];
    for (let i = 0; i < 4; i++) {
      if (!corners[i] || corners[(i + 1) % 4]) continue;
      let next = (i + 1) % 4;
      while (!corners[(next + 1) % 4]) next = (next + 1) % 4;
      onward.set(sides[i], sides[next]);
    }
  }

  function pointOn(side: number): Point {
    const at = side >> 1;
    const isDown = side % 2 === 1;
    const share = (level - values[at]) / (values[at + (isDown ? columns : 1)] - values[at]);
    const t = share >= 0 && share <= 1 ? share : 0.5;
    return {
      x: left + step * ((at % columns) + (isDown ? 0 : t)),
      y: top + step * (Math.floor(at / columns) + (isDown ? t : 0)),
    };
  }

  const rings: Shape[] = [];
  for (const start of onward.keys()) {
    const points: Point[] = [];
    for (let side: number | undefined = start; side !== undefined && onward.has(side); ) {
      const here: number = side;
      points.push(pointOn(here));
      side = onward.get(here);
      onward.delete(here);
    }
    if (points.length >= FEWEST_POINTS) rings.push(Shape.fromPoints(points));
  }
  return Shape.concat(rings).simplify(tolerance, { curves: false });
}
