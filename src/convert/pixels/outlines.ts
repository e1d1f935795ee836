import { spend } from "../../base/work.ts";

/** The sides of a pixel in clockwise order from the top, as the way each runs. Outwards is the way of the one before. */
export const WAY_X = [1, 0, -1, 0];
export const WAY_Y = [0, 1, 0, -1];

/** One side of the pixel at (x, y) that has another label beyond it. */
export interface Side {
  readonly x: number;
  readonly y: number;
  /** 0 top, 1 right, 2 bottom, 3 left. */
  readonly way: number;
}

/**
 * Walks round every patch of one label, clockwise, and round its holes the other way. Negative labels are left out, and
 * pixels that meet only at a corner are apart.
 */
export function* outlinesOf(labels: Int32Array, width: number): Generator<{ label: number; sides: Side[] }> {
  spend(labels.length);
  const walked = new Uint8Array(labels.length);
  const height = labels.length / width;
  const has = (label: number, x: number, y: number): boolean =>
    x >= 0 && x < width && y >= 0 && y < height && labels[y * width + x] === label;
  for (let cell = 0; cell < labels.length; cell++) {
    const label = labels[cell];
    if (label < 0 || walked[cell] || (cell >= width && labels[cell - width] === label)) continue;
    const sides: Side[] = [];
    let x = cell % width;
    let y = Math.floor(cell / width);
    let way = 0;
    do {
      spend(14);
      sides.push({ x, y, way });
      if (way === 0) walked[y * width + x] = 1;
      const out = (way + 3) % 4;
      if (!has(label, x + WAY_X[way], y + WAY_Y[way])) {
        way = (way + 1) % 4;
        continue;
      }
      x += WAY_X[way];
      y += WAY_Y[way];
      if (!has(label, x + WAY_X[out], y + WAY_Y[out])) continue;
      x += WAY_X[out];
      y += WAY_Y[out];
      way = out;
    } while (way !== 0 || y * width + x !== cell);
    yield { label, sides };
  }
}
