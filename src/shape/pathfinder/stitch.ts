import { spend } from "../../base/work.ts";
import { type Loop, outlinesOf } from "./chains.ts";
import { type Crossing, extentOf, findCrossings, ROUNDING, sideOf } from "./crossings.ts";
import { OPERATIONS, type Overlay, type Ring } from "./rings.ts";

/** Whether an arc of `operand` bounds the result, from the windings on its lower side: see `Crossing.keep`. */
type Judge = (winding: readonly number[], operand: number) => number;

function judgeOf({ operation, fill }: Overlay): Judge {
  const holds = OPERATIONS[operation];
  const inside = (a: number, b: number): number =>
    (fill === "positive" ? holds(a > 0, b > 0) : holds(a !== 0, b !== 0)) ? 1 : 0;
  return (winding, operand) => inside(winding[0] + 1 - operand, winding[1] + operand) - inside(winding[0], winding[1]);
}

/** Adds the points from index `from` to `to`, both included, going in `direction`. */
function addPoints(ring: Ring, points: Float64Array, from: number, to: number, direction: number): void {
  if (direction > 0) for (let i = from; i <= to; i += 2) ring.push(points[i], points[i + 1]);
  else for (let i = to; i >= from; i -= 2) ring.push(points[i], points[i + 1]);
}

/** Adds an arc in the direction it is kept, without its last point. */
function addArc(ring: Ring, points: Float64Array, arc: Crossing): void {
  const { next, loop, keep } = arc;
  const start = keep > 0 ? arc : next;
  ring.push(start.x, start.y);
  if (next.edge > arc.edge || (next.edge === arc.edge && next.along > arc.along)) {
    addPoints(ring, points, arc.edge + 2, next.edge, keep);
    return;
  }
  if (keep > 0) addPoints(ring, points, arc.edge + 2, loop.last - 2, keep);
  addPoints(ring, points, loop.first, next.edge, keep);
  if (keep < 0) addPoints(ring, points, arc.edge + 2, loop.last - 2, keep);
}

function leaving(at: Crossing, direction: number): Crossing | undefined {
  const arc = direction > 0 ? at : at.previous;
  return arc.keep === direction ? arc : undefined;
}

/** Follows kept arcs round, turning inwards first, so that regions which meet at a corner stay apart. */
function trace(points: Float64Array, start: Crossing): Ring | undefined {
  const ring: Ring = [];
  let arc: Crossing | undefined = start;
  while (arc && !arc.traced) {
    arc.traced = true;
    addArc(ring, points, arc);
    const end: Crossing = arc.keep > 0 ? arc.next : arc;
    const inwards: number = -end.change * arc.keep;
    arc = leaving(end.twin, inwards) ?? leaving(end, arc.keep) ?? leaving(end.twin, -inwards);
  }
  return arc === start ? ring : undefined;
}

/** Links and judges the arcs of a loop, whose crossings begin at index `first`. Returns the index after them. */
function judgeArcs(loop: Loop, crossings: Crossing[], first: number, judge: Judge): number {
  let end = first;
  while (end < crossings.length && crossings[end].loop === loop) end++;
  for (let i = first; i < end; i++) {
    const arc = crossings[i];
    arc.next = crossings[i + 1 < end ? i + 1 : first];
    arc.next.previous = arc;
    loop.winding[arc.twin.loop.operand] += arc.change;
    arc.keep = judge(loop.winding, loop.operand);
  }
  return end;
}

/**
 * Combines outlines that cross cleanly: cuts them where they cross, and joins the arcs that have the result on one
 * side only. Undefined if outlines come within `gap` of touching.
 */
export function stitch(overlay: Overlay, gap: number): Ring[] | undefined {
  spend(500);
  const outlines = outlinesOf([overlay.subject, overlay.clip]);
  const crossings = findCrossings(outlines, gap);
  if (!crossings) return undefined;
  const { points, loops } = outlines;
  const judge = judgeOf(overlay);
  const rings: Ring[] = [];
  let done = 0;
  for (const loop of loops) {
    const turn = sideOf(points, loop.first, loop.first + 2, loop.last - 2);
    if (Math.abs(turn) <= ROUNDING * extentOf(points, loop.first) * extentOf(points, loop.last - 2)) return undefined;
    if (turn < 0) loop.winding[loop.operand]--;
    const first = done;
    done = judgeArcs(loop, crossings, first, judge);
    const whole = done === first ? judge(loop.winding, loop.operand) : 0;
    if (whole === 0) continue;
    const ring: Ring = [];
    addPoints(ring, points, loop.first, loop.last - 2, whole);
    rings.push(ring);
  }
  for (const arc of crossings) {
    if (arc.keep === 0 || arc.traced) continue;
    const ring = trace(points, arc);
    if (!ring) return undefined;
    rings.push(ring);
  }
  return rings;
}
