// Goal. Lay rings out so that the search for crossings compares few pairs of edges.
//
// Method. All points go into one array of x, y pairs, and a point or an edge is named by its index there. Each ring is
// cut into monotone chains: runs of edges that go only left to right, or only right to left. A chain cannot cross
// itself, two chains can cross only if their boxes overlap, and then one walk along both finds every crossing. The
// letter O has four chains, however finely it is flattened.
//
// Edge cases.
// - Points of equal x are ordered by y, so a vertical edge has a direction like any other.
// - Repeated points are dropped, so no edge has zero length. A ring left with fewer than three points is dropped.

import { spend } from "../../base/work.ts";
import type { Ring } from "./rings.ts";

/** A ring in a list of points, from its leftmost point round to a copy of that point. */
export interface Loop {
  /** Indexes of x coordinates. */
  readonly first: number;
  readonly last: number;
  /** 0 for the subject, 1 for the clip. */
  readonly operand: number;
  /**
   * The winding of each operand just left of the first point, as `findCrossings` adds it up. `stitch` then carries it
   * along the loop.
   */
  readonly winding: [number, number];
}

/** A stretch of a loop that never turns back in x, so it cannot cross itself. */
export interface Chain {
  readonly loop: Loop;
  /** Indexes of its left and right ends, and the step (2 or -2) that leads from the one to the other. */
  readonly from: number;
  readonly to: number;
  readonly step: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** Rings laid out for a sweep from left to right. */
export interface Outlines {
  readonly points: Float64Array;
  readonly loops: Loop[];
  /** In the order of their left ends. */
  readonly chains: Chain[];
}

/** Whether point `i` comes before point `j` in the sweep: by x, then by y. */
export function precedes(points: ArrayLike<number>, i: number, j: number): boolean {
  return points[i] < points[j] || (points[i] === points[j] && points[i + 1] < points[j + 1]);
}

/** Copies a ring to `first` as a loop without repeated points, and returns the index of its last point. */
function copyLoop(ring: Ring, points: Float64Array, first: number): number {
  let leftmost = 0;
  for (let i = 2; i < ring.length; i += 2) {
    if (ring[i] <= ring[leftmost] && precedes(ring, i, leftmost)) leftmost = i;
  }
  let last = first;
  points[last] = ring[leftmost];
  points[last + 1] = ring[leftmost + 1];
  for (let count = 0, i = leftmost; count < ring.length; count += 2) {
    i = i + 2 === ring.length ? 0 : i + 2;
    if (ring[i] === points[last] && ring[i + 1] === points[last + 1]) continue;
    last += 2;
    points[last] = ring[i];
    points[last + 1] = ring[i + 1];
  }
  return last;
}

/** Cuts a loop wherever it turns back in the order of the sweep. */
function addChains(points: Float64Array, loop: Loop, chains: Chain[]): void {
  let forward = true;
  for (let start = loop.first; start < loop.last; ) {
    let end = start;
    let top = points[start + 1];
    let bottom = top;
    do {
      end += 2;
      const y = points[end + 1];
      if (y < top) top = y;
      else if (y > bottom) bottom = y;
    } while (end < loop.last && precedes(points, end, end + 2) === forward);
    const from = forward ? start : end;
    const to = forward ? end : start;
    spend(60);
    chains.push({ loop, from, to, step: forward ? 2 : -2, left: points[from], right: points[to], top, bottom });
    start = end;
    forward = !forward;
  }
}

/** Small outlines all use this memory, since allocating a typed array takes longer than combining two glyphs. */
const scratch = new Float64Array(8192);

/** Cuts the rings of each operand into chains, which are valid only until the next call. */
export function outlinesOf(operands: readonly (readonly Ring[])[]): Outlines {
  let size = 0;
  for (const rings of operands) for (const ring of rings) size += ring.length + 2;
  spend(4 * size);
  const points = size <= scratch.length ? scratch : new Float64Array(size);
  const loops: Loop[] = [];
  const chains: Chain[] = [];
  let first = 0;
  operands.forEach((rings, operand) => {
    for (const ring of rings) {
      const last = ring.length < 6 ? first : copyLoop(ring, points, first);
      const hasThreePoints = last - first >= 6;
      if (!hasThreePoints) continue;
      const loop: Loop = { first, last, operand, winding: [0, 0] };
      loops.push(loop);
      addChains(points, loop, chains);
      first = last + 2;
    }
  });
  chains.sort((a, b) => (a.left < b.left ? -1 : 1));
  return { points, loops, chains };
}
