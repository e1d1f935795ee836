// Goal. Combine outlines that only cross cleanly, keeping their points exactly as they are.
//
// Method. The crossings cut each loop into arcs. All along an arc the windings beside it are constant, and those of its
// two sides differ only in its own operand's, by one. So:
// 1. Take the windings where the loop starts, on its lower side: the one where its own operand winds less.
// 2. Walk round the loop. Each crossing changes the winding of the operand that is crossed by +1 or -1.
// 3. Keep an arc if the result is on just one of its sides, and run it so that this side is on its right.
// 4. Join the kept arcs end to end at the crossings.
// Since only windings are asked, a loop that crosses itself is no different from two loops that cross each other.
//
// Edge cases.
// - A loop that nothing crosses is one arc: it is kept whole, reversed or dropped.
// - Four kept arcs can meet at one crossing, as in an xor. Turning inwards there keeps regions that
//   meet at a corner apart.
// - If a loop's leftmost corner is a spike, the way it turns cannot be told. Stitching gives up, as it does if a walk
//   fails to come back to its start.

import { spend } from "../../base/work.ts";
import { type Loop, outlinesOf } from "./chains.ts";
import { type Crossing, extentOf, findCrossings, ROUNDING, sideOf } from "./crossings.ts";
import { OPERATIONS, type Overlay, type Ring } from "./rings.ts";

/** Whether and which way an arc of `operand` is kept (see `Crossing.kept`), from the windings on its lower side. */
type Classify = (winding: readonly number[], operand: number) => number;

function classifierOf({ operation, fill }: Overlay): Classify {
  const combine = OPERATIONS[operation];
  const isInResult = (subject: number, clip: number): boolean =>
    fill === "positive" ? combine(subject > 0, clip > 0) : combine(subject !== 0, clip !== 0);
  return (winding, operand) => {
    const onLowerSide = isInResult(winding[0], winding[1]);
    const onHigherSide =
      operand === 0 ? isInResult(winding[0] + 1, winding[1]) : isInResult(winding[0], winding[1] + 1);
    if (onLowerSide === onHigherSide) return 0;
    return onHigherSide ? 1 : -1;
  };
}

/** Adds the points from index `from` to `to`, both included, going in `direction`. */
function addPoints(ring: Ring, points: Float64Array, from: number, to: number, direction: number): void {
  if (direction > 0) for (let i = from; i <= to; i += 2) ring.push(points[i], points[i + 1]);
  else for (let i = to; i >= from; i -= 2) ring.push(points[i], points[i + 1]);
}

/** Adds an arc in the direction it is kept, without its last point. */
function addArc(ring: Ring, points: Float64Array, arc: Crossing): void {
  const { next, loop, kept } = arc;
  const start = kept > 0 ? arc : next;
  ring.push(start.x, start.y);
  const staysBeforeLoopEnd = next.edge > arc.edge || (next.edge === arc.edge && next.along > arc.along);
  if (staysBeforeLoopEnd) {
    addPoints(ring, points, arc.edge + 2, next.edge, kept);
    return;
  }
  // The arc runs to the end of the loop's points and on from their start.
  if (kept > 0) addPoints(ring, points, arc.edge + 2, loop.last - 2, kept);
  addPoints(ring, points, loop.first, next.edge, kept);
  if (kept < 0) addPoints(ring, points, arc.edge + 2, loop.last - 2, kept);
}

/** The arc that leaves a crossing forwards (1) or backwards (-1) along its loop, if it is kept in that direction. */
function arcLeaving(at: Crossing, direction: number): Crossing | undefined {
  const arc = direction > 0 ? at : at.previous;
  return arc.kept === direction ? arc : undefined;
}

/**
 * Follows kept arcs round to `start`. At each crossing it turns inwards, or else goes straight on, or else outwards.
 */
function traceRing(points: Float64Array, start: Crossing): Ring | undefined {
  const ring: Ring = [];
  let arc: Crossing | undefined = start;
  while (arc && !arc.traced) {
    arc.traced = true;
    addArc(ring, points, arc);
    const end: Crossing = arc.kept > 0 ? arc.next : arc;
    const inwards: number = -end.change * arc.kept;
    arc = arcLeaving(end.twin, inwards) ?? arcLeaving(end, arc.kept) ?? arcLeaving(end.twin, -inwards);
  }
  return arc === start ? ring : undefined;
}

/** Links and classifies the arcs of a loop, whose crossings begin at index `first`. Returns the index after them. */
function classifyArcs(loop: Loop, crossings: Crossing[], first: number, classify: Classify): number {
  let end = first;
  while (end < crossings.length && crossings[end].loop === loop) end++;
  for (let i = first; i < end; i++) {
    const arc = crossings[i];
    arc.next = crossings[i + 1 < end ? i + 1 : first];
    arc.next.previous = arc;
    loop.winding[arc.twin.loop.operand] += arc.change;
    arc.kept = classify(loop.winding, loop.operand);
  }
  return end;
}

/** The outline of the combined region, or undefined if outlines come within `gap` of touching. */
export function stitch(overlay: Overlay, gap: number): Ring[] | undefined {
  spend(500);
  const outlines = outlinesOf([overlay.subject, overlay.clip]);
  const crossings = findCrossings(outlines, gap);
  if (!crossings) return undefined;
  const { points, loops } = outlines;
  const classify = classifierOf(overlay);
  const rings: Ring[] = [];
  let done = 0;
  for (const loop of loops) {
    // The windings are those left of the leftmost corner. If the loop turns anticlockwise there, that is its higher
    // side.
    const turn = sideOf(points, loop.first, loop.first + 2, loop.last - 2);
    const error = ROUNDING * extentOf(points, loop.first) * extentOf(points, loop.last - 2);
    if (Math.abs(turn) <= error) return undefined;
    if (turn < 0) loop.winding[loop.operand]--;
    const first = done;
    done = classifyArcs(loop, crossings, first, classify);
    const isCrossed = done > first;
    const kept = isCrossed ? 0 : classify(loop.winding, loop.operand);
    if (kept === 0) continue;
    const ring: Ring = [];
    addPoints(ring, points, loop.first, loop.last - 2, kept);
    rings.push(ring);
  }
  for (const arc of crossings) {
    if (arc.kept === 0 || arc.traced) continue;
    const ring = traceRing(points, arc);
    if (!ring) return undefined;
    rings.push(ring);
  }
  return rings;
}
