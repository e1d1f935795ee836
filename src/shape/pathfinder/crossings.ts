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
  keep = 0;
  traced = false;

  constructor(
    readonly loop: Loop,
    /** The index of the point at which the edge starts. */
    readonly edge: number,
    /** How far along the edge, from 0 to 1. */
    readonly along: number,
    /** How far out `along` may be. */
    readonly doubt: number,
    /** How the winding of the twin's operand changes on the way through: 1 or -1. */
    readonly change: number,
    readonly x: number,
    readonly y: number,
  ) {}
}

/** Positive if point `c` is on the side of the line from `a` to `b` that has the higher winding. */
export function sideOf(p: Float64Array, a: number, b: number, c: number): number {
  return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
}

/** The length, along x plus along y, of the edge that starts at `a`. */
export function extentOf(p: Float64Array, a: number): number {
  return Math.abs(p[a + 2] - p[a]) + Math.abs(p[a + 3] - p[a + 1]);
}

/** A bound on the rounding error of `sideOf`, as a share of the product of the lengths in it. */
export const ROUNDING = 2 ** -50;

/** Records the crossing of two edges, if any. False if they touch or overlap instead. */
function meetEdges(p: Float64Array, one: Loop, a: number, two: Loop, b: number, { gap, found }: Search): boolean {
  if (one === two && (Math.abs(a - b) === 2 || Math.abs(a - b) === one.last - one.first - 2)) return true;
  const a0 = sideOf(p, b, b + 2, a);
  const a1 = sideOf(p, b, b + 2, a + 2);
  const near = gap + ROUNDING * (extentOf(p, a) + extentOf(p, b));
  const doubtA = near * extentOf(p, b);
  if ((a0 > doubtA && a1 > doubtA) || (a0 < -doubtA && a1 < -doubtA)) return true;
  const b0 = sideOf(p, a, a + 2, b);
  const b1 = sideOf(p, a, a + 2, b + 2);
  const doubtB = near * extentOf(p, a);
  if ((b0 > doubtB && b1 > doubtB) || (b0 < -doubtB && b1 < -doubtB)) return true;
  if (Math.min(Math.abs(a0), Math.abs(a1)) <= doubtA || Math.min(Math.abs(b0), Math.abs(b1)) <= doubtB) {
    return Math.max(p[a], p[a + 2]) < Math.min(p[b], p[b + 2]) || Math.max(p[b], p[b + 2]) < Math.min(p[a], p[a + 2]);
  }
  spend(240);
  const along = a0 / (a0 - a1);
  const x = p[b] === p[b + 2] ? p[b] : p[a] + along * (p[a + 2] - p[a]);
  const y = p[b + 1] === p[b + 3] ? p[b + 1] : p[a + 1] + along * (p[a + 3] - p[a + 1]);
  const first = new Crossing(one, a, along, doubtA / Math.abs(a0 - a1), a0 < 0 ? 1 : -1, x, y);
  const second = new Crossing(two, b, b0 / (b0 - b1), doubtB / Math.abs(b0 - b1), b0 < 0 ? 1 : -1, x, y);
  first.twin = second;
  second.twin = first;
  found.push(first, second);
  return true;
}

interface Search {
  readonly gap: number;
  readonly found: Crossing[];
  /** Pairs of edges that were compared and are not yet counted as work. */
  steps: number;
}

/** The left end of the chain's first edge that reaches `x`. */
function edgeAt(p: Float64Array, { from, to, step }: Chain, x: number): number {
  let low = 0;
  for (let high = (to - from) / step - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (p[from + (middle + 1) * step] < x) low = middle + 1;
    else high = middle;
  }
  return from + low * step;
}

/** Walks two chains side by side from where the second begins. False if they touch. */
function meetChains(p: Float64Array, one: Chain, two: Chain, search: Search): boolean {
  for (let a = edgeAt(p, one, two.left), b = two.from; a !== one.to && b !== two.to; ) {
    search.steps++;
    const nextA = a + one.step;
    const nextB = b + two.step;
    const a0 = p[a + 1];
    const a1 = p[nextA + 1];
    const b0 = p[b + 1];
    const b1 = p[nextB + 1];
    const apart = (a0 < b0 && a0 < b1 && a1 < b0 && a1 < b1) || (a0 > b0 && a0 > b1 && a1 > b0 && a1 > b1);
    if (!apart && !meetEdges(p, one.loop, Math.min(a, nextA), two.loop, Math.min(b, nextB), search)) return false;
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
      if (two.from === two.loop.first) addWinding(points, one, two.loop);
      if (two.top <= one.bottom && two.bottom >= one.top && !meetChains(points, one, two, search)) return undefined;
    }
    checkLimit("drawingPoints", search.found.length, "Points where the outlines cross");
    spend(j - i + 4 * search.steps);
    search.steps = 0;
  }
  const found = search.found.sort((a, b) => a.edge - b.edge || (a.along < b.along ? -1 : 1));
  for (let i = 1; i < found.length; i++) {
    const before = found[i - 1];
    if (found[i].edge === before.edge && found[i].along - before.along <= found[i].doubt + before.doubt)
      return undefined;
  }
  return found;
}
