import type { Point } from "../base/geometry.ts";
import { spend } from "../base/work.ts";
import { cubicAt } from "./flatten.ts";
import { CLOSE, contoursOf, LINE, type Path, PathBuilder } from "./path.ts";

/** One line or curve with its start, as the eight numbers of a cubic. A line's control points are at its thirds. */
export interface Segment {
  readonly c: readonly number[];
  readonly straight: boolean;
}

/** A contour as segments, none of them a mere point. A closed one includes its closing edge. */
export interface Chain {
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

export function lineSegment(x0: number, y0: number, x1: number, y1: number): Segment {
  const dx = (x1 - x0) / 3;
  const dy = (y1 - y0) / 3;
  return { c: [x0, y0, x0 + dx, y0 + dy, x1 - dx, y1 - dy, x1, y1], straight: true };
}

function chainOf({ verbs, coords: p }: Path): Chain {
  spend(50 * verbs.length);
  const segments: Segment[] = [];
  const add = (segment: Segment): void => {
    if (segment.c.some((value, i) => value !== segment.c[i & 1])) segments.push(segment);
  };
  let i = 0;
  for (let v = 1; i + 2 < p.length; i += verbs[v++] === LINE ? 2 : 6) {
    if (verbs[v] === LINE) add(lineSegment(p[i], p[i + 1], p[i + 2], p[i + 3]));
    else add({ c: [p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5], p[i + 6], p[i + 7]], straight: false });
  }
  const closed = verbs[verbs.length - 1] === CLOSE;
  if (closed) add(lineSegment(p[i], p[i + 1], p[0], p[1]));
  return { segments, closed };
}

/** The contours of `path` that have any length. */
export function toChains(path: Path): Chain[] {
  return contoursOf(path)
    .map(chainOf)
    .filter((chain) => chain.segments.length > 0);
}

export function fromChains(chains: Iterable<Chain>): Path {
  const builder = new PathBuilder();
  for (const { segments, closed } of chains) {
    for (let i = 0; i < segments.length; i++) {
      const { c, straight } = segments[i];
      if (i === 0) builder.moveTo(c[0], c[1]);
      if (!straight) builder.cubicTo(c[2], c[3], c[4], c[5], c[6], c[7]);
      else if (!closed || i === 0 || i < segments.length - 1) builder.lineTo(c[6], c[7]);
    }
    if (closed && segments.length > 0) builder.close();
  }
  return builder.build();
}

export function pointOn({ c }: Segment, t: number): Point {
  return { x: cubicAt(c, 0, t), y: cubicAt(c, 1, t) };
}

/** The cubic's polar form on one axis: its values at (a,a,a), (a,a,b), (a,b,b), (b,b,b) control the part a to b. */
function blossom(c: readonly number[], i: number, u: number, v: number, w: number): number {
  const p = c[i] * (1 - u) + c[i + 2] * u;
  const q = c[i + 2] * (1 - u) + c[i + 4] * u;
  const r = c[i + 4] * (1 - u) + c[i + 6] * u;
  return (p * (1 - v) + q * v) * (1 - w) + (q * (1 - v) + r * v) * w;
}

/** The part of a segment from t = `a` to t = `b`. */
export function sliceSegment(segment: Segment, a: number, b: number): Segment {
  if (a === 0 && b === 1) return segment;
  const c: number[] = [];
  for (let k = 0; k < 8; k++) c.push(blossom(segment.c, k & 1, k < 6 ? a : b, k < 4 ? a : b, k < 2 ? a : b));
  return { c, straight: segment.straight };
}

export function reverseSegments(segments: readonly Segment[]): Segment[] {
  return segments
    .map(({ c, straight }) => ({ c: [c[6], c[7], c[4], c[5], c[2], c[3], c[0], c[1]], straight }))
    .reverse();
}

/** The length of a vector; `Math.hypot` is several times slower. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The vector of length 1 along (x, y); rightwards if that is (0, 0). */
export function unit(x: number, y: number): Point {
  const length = norm(x, y);
  return length > 0 ? { x: x / length, y: y / length } : { x: 1, y: 0 };
}

/** A quick estimate of length: midway between the chord and the control polygon. */
export function roughLength({ c }: Segment): number {
  const hull = norm(c[2] - c[0], c[3] - c[1]) + norm(c[4] - c[2], c[5] - c[3]) + norm(c[6] - c[4], c[7] - c[5]);
  return (hull + norm(c[6] - c[0], c[7] - c[1])) / 2;
}

/** How far (x, y) is from the straight edge between two points. */
export function distanceToEdge(x: number, y: number, x0: number, y0: number, x1: number, y1: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const t = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return norm(x - x0 - t * dx, y - y0 - t * dy);
}
