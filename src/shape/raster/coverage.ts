import { checkLimit } from "../../base/limits.ts";
import { clamp } from "../../base/number.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPolygons } from "../bounds.ts";
import type { Path } from "../path.ts";
import { overlayLoosely } from "../pathfinder/overlay.ts";
import { ringsOf } from "../pathfinder/region.ts";
import type { Ring } from "../pathfinder/rings.ts";

/** How much of each pixel of a box a shape covers, from 0 to 1, row by row. */
export interface Coverage {
  /** The first pixel. Pixel (x, y) is the square from there to (x + 1, y + 1). */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** Curves flattened to this put a pixel out by about one step in 255. */
const TOLERANCE = 0.004;

function boxOf(rings: readonly Ring[]): Omit<Coverage, "values"> {
  const box = boundsOfPolygons(rings);
  const left = Math.floor(box.left);
  const top = Math.floor(box.top);
  const width = Math.ceil(box.right) - left;
  const height = Math.ceil(box.bottom) - top;
  checkLimit("rasterArea", width * height, `Pixels in the shape's ${width} by ${height} box`);
  return { left, top, width, height };
}

/**
 * Adds a piece of an edge that stays in one row and is `rise` high. Each cell holds how much more is covered there than
 * in the cell before it: the piece covers the part of its own cell that is to its right, and all of the later cells.
 */
function addPiece({ values, width }: Coverage, row: number, left: number, right: number, rise: number): void {
  const span = right - left;
  for (let x = Math.max(0, Math.floor(left)), from = left; x < width; from = ++x) {
    const to = Math.min(right, x + 1);
    const riseInCell = span > 0 ? (rise * (to - from)) / span : rise;
    const passed = riseInCell * ((from + to) / 2 - x);
    values[row * width + x] += riseInCell - passed;
    if (x + 1 < width) values[row * width + x + 1] += passed;
    if (to >= right) return;
  }
}

/** Adds an edge, given from top to bottom; `sign` is 1 if the shape is to its right. */
function addEdge(coverage: Coverage, x0: number, y0: number, x1: number, y1: number, sign: number): void {
  spend(4 * (y1 - y0) + Math.abs(x1 - x0));
  const slope = (x1 - x0) / (y1 - y0);
  for (let row = Math.floor(y0), x = x0, y = y0; y < y1; row++) {
    const nextY = Math.min(y1, row + 1);
    const nextX = nextY === y1 ? x1 : x0 + slope * (nextY - y0);
    addPiece(coverage, row, Math.min(x, nextX), Math.max(x, nextX), sign * (nextY - y));
    x = nextX;
    y = nextY;
  }
}

/** The exact area that `path` fills in each pixel, by the nonzero rule. */
export function rasterise(path: Path): Coverage {
  const subject = ringsOf(path, TOLERANCE);
  boxOf(subject);
  // Signed areas add up to coverage only where the winding is 0 or 1, so overlaps are taken out first.
  const rings = overlayLoosely({ subject, clip: [], operation: "union", fill: "nonzero" });
  const { left, top, width, height } = boxOf(rings);
  spend(1.5 * width * height);
  const values = new Float32Array(width * height);
  const coverage = { left, top, width, height, values };
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const low = ring[i + 1] > ring[j + 1] ? i : j;
      const high = i + j - low;
      const sign = low === j ? 1 : -1;
      addEdge(coverage, ring[high] - left, ring[high + 1] - top, ring[low] - left, ring[low + 1] - top, sign);
    }
  }
  for (let start = 0; start < values.length; start += width) {
    for (let i = start, sum = 0; i < start + width; i++) {
      sum += values[i];
      values[i] = clamp(sum, 0, 1);
    }
  }
  return coverage;
}
