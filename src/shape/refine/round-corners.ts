import { notNegative } from "../../base/arguments.ts";
import type { Point } from "../../base/geometry.ts";
import { spend } from "../../base/work.ts";
import { segmentLength, tangentOn, timeAtFraction } from "../measure/curve.ts";
import type { Path } from "../path.ts";
import { type Chain, fromChains, norm, type Segment, sliceSegment, toChains } from "../segment.ts";

/** A turn of less than this, in radians, is not a corner. */
const SMOOTH = 0.05;

function turnBetween(a: Point, b: Point): number {
  return Math.abs(Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y));
}

/** The curve that leaves the end of `before` and reaches the start of `after` smoothly: between lines, an arc. */
function fillet(before: Segment, leaving: Point, after: Segment, arriving: Point): Segment {
  const x0 = before.c[6];
  const y0 = before.c[7];
  const x1 = after.c[0];
  const y1 = after.c[1];
  const handle = norm(x1 - x0, y1 - y0) / (3 * Math.cos(turnBetween(leaving, arriving) / 4) ** 2);
  const controls = [
    x0 + leaving.x * handle,
    y0 + leaving.y * handle,
    x1 - arriving.x * handle,
    y1 - arriving.y * handle,
  ];
  return { c: [x0, y0, ...controls, x1, y1], straight: false };
}

function roundChain({ segments, closed }: Chain, radius: number): Chain {
  const count = segments.length;
  spend(300 * count);
  const lengths = segments.map(segmentLength);
  // How far back from the start of each segment the arc of this radius would begin.
  const wanted = segments.map((segment, i) => {
    const turn = i > 0 || closed ? turnBetween(tangentOn(segments.at(i - 1) as Segment, 1), tangentOn(segment, 0)) : 0;
    return turn < SMOOTH ? 0 : radius * Math.tan(Math.min(turn, 3.1) / 2);
  });
  // Two corners share a segment that is too short for both.
  const room = lengths.map((length, i) => Math.min(1, length / (wanted[i] + wanted[(i + 1) % count]) || 0));
  const cuts = wanted.map((cut, i) => cut * Math.min(room[i], room[(i + count - 1) % count]));
  const kept = segments.map((segment, i) => {
    const from = timeAtFraction(segment, cuts[i] / lengths[i]);
    const to = Math.max(from, timeAtFraction(segment, 1 - cuts[(i + 1) % count] / lengths[i]));
    return { part: sliceSegment(segment, from, to), from, to };
  });
  const rounded = kept.flatMap(({ part, from, to }, i) => {
    const next = (i + 1) % count;
    const parts = to - from > 1e-9 ? [part] : [];
    if (cuts[next] === 0) return parts;
    const arriving = tangentOn(segments[next], kept[next].from);
    return [...parts, fillet(part, tangentOn(segments[i], to), kept[next].part, arriving)];
  });
  return { segments: rounded, closed };
}

export function roundCorners(path: Path, radius: number): Path {
  if (notNegative(radius, "radius") === 0) return path;
  return fromChains(toChains(path).map((chain) => roundChain(chain, radius)));
}
