// Goal. Combine the outlines that stitching gives up on even when they are nudged.
//
// Method. Round them to an integer grid, on which clipper-lib's sweep (Vatti's algorithm) takes any input, and scale
// its answer back. This is the only file that calls the library.
//
// Edge cases.
// - The library is fast only for small integers, so the grid is centred on the rings and no finer than that allows.
// - Where rings touch it can return one that runs the wrong way round. Each is tested and turned: see `orient`.
// - It cannot be interrupted, so its work is counted beforehand and from inside its methods.

import type * as ClipperLib from "clipper-lib";
import { KirafxError } from "../../base/error.ts";
import { clipperLib } from "../../base/platform/packages.ts";
import { intervalOf } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { Fill } from "../measure/fill.ts";
import { norm } from "../segment.ts";
import { type Operation, type Overlay, type Ring, reversed } from "./rings.ts";

const CLIP_TYPES = {
  union: "ctUnion",
  intersect: "ctIntersection",
  difference: "ctDifference",
  xor: "ctXor",
} as const satisfies Record<Operation, string>;

/** clipper-lib's `loRange`. Past it, it stays exact with slow big integers up to 4.5e15; our grid stops at 1e10. */
const FAST_RANGE = 47_453_132;

/** The integer grid: centred on the rings, as fine as the fast range allows, and from 1,000 to 1,000,000 a pixel. */
function gridOf(rings: readonly Ring[]): { centre: number[]; scale: number } {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      low[i & 1] = Math.min(low[i & 1], ring[i]);
      high[i & 1] = Math.max(high[i & 1], ring[i]);
    }
  }
  const halfSize = Math.max(high[0] - low[0], high[1] - low[1]) / 2 + 1;
  let scale = 1e6;
  while (scale > 1e3 && halfSize * scale > FAST_RANGE) scale /= 10;
  return { centre: low.map((value, axis) => Math.round((value + high[axis]) / 2) * scale), scale };
}

/** The windings on the two sides of a ring's longest edge, added up. In a correct result they are 0 and 1. */
function windingsBeside(p: Ring, fill: Fill, step: number): number {
  const lengthAt = (i: number): number => norm(p[(i + 2) % p.length] - p[i], p[(i + 3) % p.length] - p[i + 1]);
  let at = 0;
  for (let i = 2; i < p.length; i += 2) if (lengthAt(i) > lengthAt(at)) at = i;
  const dx = p[(at + 2) % p.length] - p[at];
  const dy = p[(at + 3) % p.length] - p[at + 1];
  // Not the middle of the edge, where a corner of another ring is likeliest to be.
  const x = p[at] + 0.447 * dx;
  const y = p[at + 1] + 0.447 * dy;
  const aside = step / lengthAt(at);
  return fill.winding(x - aside * dy, y + aside * dx) + fill.winding(x + aside * dy, y - aside * dx);
}

/** Where rings touch, clipper-lib can take an island for a hole, or a hole for an island. This turns those round. */
function orient(rings: Ring[], step: number): Ring[] {
  const fill = new Fill(rings);
  return rings.map((ring) => {
    const sum = windingsBeside(ring, fill, step);
    // An island that runs as a hole has 0 and -1 beside it, and a hole that runs as an island has 1 and 2.
    return sum === -1 || sum === 3 ? reversed(ring) : ring;
  });
}

/** Counts the library's sweep as work. It stops at the y of every point, and visits each edge that spans it. */
function spendOnSweep(rings: readonly Ring[]): void {
  const count = rings.reduce((sum, ring) => sum + ring.length / 2, 0);
  spend(400 * count);
  const heights = Float64Array.from(rings.flatMap((ring) => ring.filter((_, i) => i % 2 === 1))).sort();
  for (const ring of rings) {
    for (let i = 1, j = ring.length - 1; i < ring.length; j = i, i += 2) {
      spend(4 * Math.abs(intervalOf(heights, ring[i]) - intervalOf(heights, ring[j])));
    }
  }
}

/** The library's methods whose number of calls cannot be foreseen from the input, and the work of one call. */
const COUNTED_METHODS = { IntersectEdges: 60, AddOutPt: 40, JoinPoints: 500, Poly2ContainsPoly1: 500 };

/** Makes a clipper count its crossings and joins as it goes, since it has no other way to be stopped. */
function countSteps(clipper: ClipperLib.Clipper): void {
  const methods = clipper as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const [name, steps] of Object.entries(COUNTED_METHODS)) {
    const method = methods[name];
    methods[name] = (...args) => {
      spend(steps);
      return method.apply(clipper, args);
    };
  }
}

/** Combines any outlines, touching or not, on an integer grid. */
export function clipExactly({ subject, clip, operation, fill }: Overlay): Ring[] {
  spendOnSweep([...subject, ...clip]);
  const { Clipper, ClipType, PolyFillType, PolyType } = clipperLib();
  const { centre, scale } = gridOf([...subject, ...clip]);
  const toGrid = (ring: Ring): ClipperLib.Path =>
    Array.from({ length: ring.length / 2 }, (_, i) => ({
      X: Math.round(ring[2 * i] * scale) - centre[0],
      Y: Math.round(ring[2 * i + 1] * scale) - centre[1],
    }));
  const clipper = new Clipper();
  countSteps(clipper);
  const hasSubject = clipper.AddPaths(subject.map(toGrid), PolyType.ptSubject, true);
  const hasClip = clipper.AddPaths(clip.map(toGrid), PolyType.ptClip, true);
  const rule = fill === "positive" ? PolyFillType.pftPositive : PolyFillType.pftNonZero;
  const solution: ClipperLib.Paths = [];
  if ((hasSubject || hasClip) && !clipper.Execute(ClipType[CLIP_TYPES[operation]], solution, rule, rule)) {
    throw new KirafxError(`The ${operation} of these shapes could not be worked out. Move one by a tiny amount`);
  }
  const rings = solution.map((path) => path.flatMap(({ X, Y }) => [(X + centre[0]) / scale, (Y + centre[1]) / scale]));
  return orient(rings, 0.25 / scale);
}
