// Goal. Find every point where two edges cross, in the order in which each loop passes them, and the winding of both
// operands where each loop starts. Where rounding could make any of that wrong, say so instead.
//
// Method. Sweep the chains from left to right, and compare each with those that begin before it ends. Two chains whose
// boxes overlap are walked side by side, always advancing the one that is behind. Two edges cross if the ends of each
// lie on opposite sides of the other. The same sweep gives the windings: a ray straight up from a loop's leftmost point
// counts +1 for each chain that passes it going right, and -1 for each going left.
//
// Edge cases.
// - Each test of a side has a bound on its error. An end within that bound of another edge may be on either side of it:
//   this is so where a corner lies on an edge, and where edges overlap. The search gives up.
// - It also gives up if two crossings on one edge are nearer than their errors, as where three edges meet in a point.
// - Edges that follow each other in a loop have a point in common, which is neither a crossing nor a touch.
// - The ray passes just left of the loop's point, so chains that begin at the same x, such as its own, do not count.

import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { type Chain, type Loop, type Outlines, precedes } from "./chains.ts";

/** One loop's passage through a point where two edges cross. It also stands for the arc from here to the next. */
export class Crossing {
  /** The other edge's passage through the same point. */
  twin: Crossing = this;
  previous: Crossing = this;
  next: Crossing = this;
  /** 1 if the arc is in the result as it runs, -1 if it is there backwards, 0 if it is not there. */
  kept = 0;
  traced = false;

  constructor(
    readonly loop: Loop,
    /** The index of the point at which the edge starts. */
    readonly edge: number,
    /** How far along the edge, from 0 to 1. */
    readonly along: number,
    /** By how much `along` may be wrong. */
    readonly uncertainty: number,
    /** How the winding of the twin's operand changes on the way through: 1 or -1. */
    readonly change: number,
    readonly x: number,
    readonly y: number,
  ) {}
}

/**
 * How far point `c` is from the line from `a` to `b`, times the length of that line. It is positive on the side with
 * the higher winding, which on screen is to the right of the way.
 */
export function sideOf(p: Float64Array, a: number, b: number, c: number): number {
  return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
}

/** The length, along x plus along y, of the edge that starts at `a`. */
export function extentOf(p: Float64Array, a: number): number {
  return Math.abs(p[a + 2] - p[a]) + Math.abs(p[a + 3] - p[a + 1]);
}

/** A bound on the rounding error of `sideOf`, as a fraction of the product of the lengths in it. */
export const ROUNDING = 2 ** -50;

/** Records the crossing of two edges, if any. False if they touch or overlap instead. */
function meetEdges(p: Float64Array, one: Loop, a: number, two: Loop, b: number, { gap, found }: Search): boolean {
  const areNeighbours = one === two && (Math.abs(a - b) === 2 || Math.abs(a - b) === one.last - one.first - 2);
  if (areNeighbours) return true;
  // Which side of the other edge each end is on. An edge with both ends clearly on one side misses it.
  const a0 = sideOf(p, b, b + 2, a);
  const a1 = sideOf(p, b, b + 2, a + 2);
  const near = gap + ROUNDING * (extentOf(p, a) + extentOf(p, b));
  const errorA = near * extentOf(p, b);
  if ((a0 > errorA && a1 > errorA) || (a0 < -errorA && a1 < -errorA)) return true;
  const b0 = sideOf(p, a, a + 2, b);
  const b1 = sideOf(p, a, a + 2, b + 2);
  const errorB = near * extentOf(p, a);
  if ((b0 > errorB && b1 > errorB) || (b0 < -errorB && b1 < -errorB)) return true;
  const hasEndOnLine = Math.min(Math.abs(a0), Math.abs(a1)) <= errorA || Math.min(Math.abs(b0), Math.abs(b1)) <= errorB;
  if (hasEndOnLine) {
    // That is touching, unless one edge ends before the other begins.
    return Math.max(p[a], p[a + 2]) < Math.min(p[b], p[b + 2]) || Math.max(p[b], p[b + 2]) < Math.min(p[a], p[a + 2]);
  }
  spend(240);
  const along = a0 / (a0 - a1);
  // A crossing with a vertical or level edge lies exactly on it, so that boxes keep their sides.
  const x = p[b] === p[b + 2] ? p[b] : p[a] + along * (p[a + 2] - p[a]);
  const y = p[b + 1] === p[b + 3] ? p[b + 1] : p[a + 1] + along * (p[a + 3] - p[a + 1]);
  const first = new Crossing(one, a, along, errorA / Math.abs(a0 - a1), a0 < 0 ? 1 : -1, x, y);
  const second = new Crossing(two, b, b0 / (b0 - b1), errorB / Math.abs(b0 - b1), b0 < 0 ? 1 : -1, x, y);
  first.twin = second;
  second.twin = first;
  found.push(first, second);
  return true;
}

interface Search {
  /** A point this near to an edge touches it. */
  readonly gap: number;
  readonly found: Crossing[];
  /** Pairs of edges that were compared and are not yet counted as work. */
  steps: number;
}

/** The left end of the chain's first edge that reaches `x`, by bisection. */
function edgeAt(p: Float64Array, { from, to, step }: Chain, x: number): number {
  let low = 0;
  let high = (to - from) / step - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (p[from + (middle + 1) * step] < x) low = middle + 1;
    else high = middle;
  }
  return from + low * step;
}

/** Walks two chains side by side from where the second begins. False if they touch. */
function meetChains(p: Float64Array, one: Chain, two: Chain, search: Search): boolean {
  let a = edgeAt(p, one, two.left);
  let b = two.from;
  while (a !== one.to && b !== two.to) {
    search.steps++;
    const nextA = a + one.step;
    const nextB = b + two.step;
    const a0 = p[a + 1];
    const a1 = p[nextA + 1];
    const b0 = p[b + 1];
    const b1 = p[nextB + 1];
    const isAboveOrBelow = (a0 < b0 && a0 < b1 && a1 < b0 && a1 < b1) || (a0 > b0 && a0 > b1 && a1 > b0 && a1 > b1);
    if (!isAboveOrBelow && !meetEdges(p, one.loop, Math.min(a, nextA), two.loop, Math.min(b, nextB), search))
      return false;
    if (precedes(p, nextA, nextB)) a = nextA;
    else b = nextB;
  }
  return true;
}

/** Counts `chain` in the winding of `loop` if it passes above the loop's first point. */
function addWinding(p: Float64Array, chain: Chain, loop: Loop): void {
  const y = p[loop.first + 1];
  if (chain.left === p[loop.first] || chain.top > y) return;
  if (chain.bottom >= y) {
    const edge = edgeAt(p, chain, p[loop.first]);
    if (sideOf(p, edge, edge + chain.step, loop.first) < 0) return;
  }
  loop.winding[chain.loop.operand] += chain.step > 0 ? 1 : -1;
}

/** Whether rounding cannot have swapped any two of these sorted crossings. */
function isOrderCertain(crossings: readonly Crossing[]): boolean {
  for (let i = 1; i < crossings.length; i++) {
    const before = crossings[i - 1];
    const after = crossings[i];
    if (after.edge === before.edge && after.along - before.along <= after.uncertainty + before.uncertainty)
      return false;
  }
  return true;
}

/**
 * Every crossing, in the order that the loops pass them, and each loop's `winding`. Undefined if some point is within
 * `gap` of an edge it is not part of, or three edges meet, since no order of crossings can be trusted there.
 */
export function findCrossings({ points, chains }: Outlines, gap: number): Crossing[] | undefined {
  const search: Search = { gap, found: [], steps: 0 };
  for (let i = 0; i < chains.length; i++) {
    const one = chains[i];
    let j = i + 1;
    for (; j < chains.length && chains[j].left <= one.right; j++) {
      const two = chains[j];
      const startsLoop = two.from === two.loop.first;
      if (startsLoop) addWinding(points, one, two.loop);
      const boxesOverlap = two.top <= one.bottom && two.bottom >= one.top;
      if (boxesOverlap && !meetChains(points, one, two, search)) return undefined;
    }
    checkLimit("drawingPoints", search.found.length, "Points where the outlines cross");
    spend(j - i + 4 * search.steps);
    search.steps = 0;
  }
  const found = search.found.sort((a, b) => a.edge - b.edge || (a.along < b.along ? -1 : 1));
  return isOrderCertain(found) ? found : undefined;
}
