import { positive } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { cubicAt, DEFAULT_TOLERANCE } from "../flatten.ts";
import type { Path } from "../path.ts";
import {
  distanceToEdge,
  fromChains,
  lineSegment,
  norm,
  roughLength,
  type Segment,
  sliceSegment,
  toChains,
} from "../segment.ts";
import { mapPoint, type PointMapper } from "../transform.ts";

/** The fit is checked about this often, in pixels, so that a short ripple is not missed. */
const CHECK_EVERY = 2;
/** Halving stops at this length, which only a jump in the warp reaches. */
const SHORTEST = 0.02;

type Warp = (x: number, y: number) => ReturnType<PointMapper>;

/** The warped places of even steps along a segment. There are 3k + 1 of them, so the thirds are among them. */
function sample(segment: Segment, warp: Warp): Float64Array {
  const steps = 3 * Math.max(2, Math.ceil(roughLength(segment) / CHECK_EVERY / 3));
  spend(150 + 25 * steps);
  const points = new Float64Array(2 * steps + 2);
  for (let i = 0; i <= steps; i++) {
    mapPoint(warp, cubicAt(segment.c, 0, i / steps), cubicAt(segment.c, 1, i / steps), points, 2 * i);
  }
  return points;
}

/** The line, or else the cubic through the ends and thirds, that keeps within `tolerance` of all of `p`. */
function fit(p: Float64Array, tolerance: number): Segment | undefined {
  const end = p.length - 2;
  const holds = (gap: (i: number) => number): boolean => p.every((_, i) => i % 2 === 1 || gap(i) <= tolerance);
  if (holds((i) => distanceToEdge(p[i], p[i + 1], p[0], p[1], p[end], p[end + 1]))) {
    return lineSegment(p[0], p[1], p[end], p[end + 1]);
  }
  const control = (near: number, step: number): number =>
    (-5 * p[near] + 18 * p[near + step] - 9 * p[near + 2 * step] + 2 * p[near + 3 * step]) / 6;
  const step = end / 3;
  const c = [p[0], p[1], control(0, step), control(1, step), control(end, -step), control(end + 1, -step)];
  c.push(p[end], p[end + 1]);
  const close = holds((i) => norm(cubicAt(c, 0, i / end) - p[i], cubicAt(c, 1, i / end) - p[i + 1]));
  return close ? { c, straight: false } : undefined;
}

/** Sends the whole outline through `warp`, not just its points, adding curves where it bends. */
export function warpPath(path: Path, warp: Warp, tolerance = 2.5 * DEFAULT_TOLERANCE): Path {
  positive(tolerance, "tolerance");
  const chains = toChains(path);
  const length = chains.flatMap((chain) => chain.segments).reduce((sum, segment) => sum + roughLength(segment), 0);
  checkLimit("samples", length / CHECK_EVERY, "Samples along the outline to warp");
  let count = 0;
  const warpSegment = (segment: Segment): Segment[] => {
    const points = sample(segment, warp);
    const fitted = fit(points, roughLength(segment) < SHORTEST ? Infinity : tolerance);
    if (!fitted) return [...warpSegment(sliceSegment(segment, 0, 0.5)), ...warpSegment(sliceSegment(segment, 0.5, 1))];
    checkLimit("drawingPoints", 3 * ++count, "Points in the warped shape");
    return [fitted];
  };
  return fromChains(chains.map(({ segments, closed }) => ({ segments: segments.flatMap(warpSegment), closed })));
}
