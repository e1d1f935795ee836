import { notNegative, positive } from "../../base/arguments.ts";
import type { Point } from "../../base/geometry.ts";
import { clamp, lerp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { foresee, spend } from "../../base/work.ts";
import { toPoints } from "../contours.ts";
import { cubicSteps, type Polyline, toPolylines } from "../flatten.ts";
import { COORDS_OF, CUBIC, concatPaths, contoursOf, type Path } from "../path.ts";
import { fromChains, lineSegment, norm, type Segment, unit } from "../segment.ts";
import { directionAt, fitCurves } from "./fit.ts";
import { thin } from "./thin.ts";

/** How `simplify` redraws an outline. */
export interface SimplifyOptions {
  /** Fits curves to smooth stretches. With false the result has only straight edges. Default true. */
  readonly curves?: boolean;
  /** A turn of more than this many degrees stays a sharp corner. Default 40. */
  readonly cornerAngle?: number;
}

/** The fraction of the tolerance that flattening may use up. */
const FLATTENING = 0.1;

/** A low estimate of the work of fitting, for each point that a curve is flattened to. */
const LEAST_FITTING_WORK = 1000;

/** How many points flattening adds inside the curves of a path. */
function stepsOnCurves({ verbs, coords }: Path, tolerance: number): number {
  let steps = 0;
  let at = 0;
  for (const verb of verbs) {
    if (verb === CUBIC) steps += cubicSteps(coords, at - 2, tolerance) - 1;
    at += COORDS_OF[verb];
  }
  return steps;
}

/** A closed contour is started again at its leftmost point, which any simpler outline would keep anyway. */
function pointsOf({ points, closed }: Polyline): Point[] {
  const all = toPoints(points);
  if (!closed) return all;
  const first = all.reduce((best, { x, y }, i) => ((x - all[best].x || y - all[best].y) < 0 ? i : best), 0);
  return [...all.slice(first), ...all.slice(0, first + 1)];
}

function isCorner(before: Point, at: Point, after: Point, degrees: number): boolean {
  const a = unit(at.x - before.x, at.y - before.y);
  const b = unit(after.x - at.x, after.y - at.y);
  return a.x * b.x + a.y * b.y < Math.cos((degrees * Math.PI) / 180);
}

/** Adds points inside the edges, so that a curve cannot bulge unseen between two far corners. */
function fillIn(points: readonly Point[], tolerance: number): Point[] {
  const filled: Point[] = [];
  for (const [i, to] of points.entries()) {
    const from = points[Math.max(0, i - 1)];
    const count = clamp(Math.ceil(norm(to.x - from.x, to.y - from.y) / (6 * tolerance)), 1, 8);
    spend(16 * count);
    for (let k = 1; k <= count; k++)
      filled.push({ x: lerp(from.x, to.x, k / count), y: lerp(from.y, to.y, k / count) });
  }
  return filled;
}

function linesThrough(points: readonly Point[], tolerance: number): Segment[] {
  const kept = thin(points, tolerance).map((i) => points[i]);
  spend(50 * kept.length);
  return kept.slice(1).map(({ x, y }, i) => lineSegment(kept[i].x, kept[i].y, x, y));
}

const pointCount = (segments: readonly Segment[]): number =>
  segments.reduce((sum, { straight }) => sum + (straight ? 1 : 3), 0);

/** Curves between the corners of a contour, or lines where those take fewer points. */
function curvesThrough(points: readonly Point[], closed: boolean, tolerance: number, cornerAngle: number): Segment[] {
  const kept = thin(points, tolerance / 2);
  const last = kept.length - 1;
  const at = (k: number): Point => points[kept[k]];
  const corners = kept.filter((_, k) => k === 0 || k === last || isCorner(at(k - 1), at(k), at(k + 1), cornerAngle));
  const smoothSeam = closed && last > 2 && !isCorner(at(last - 1), at(0), at(1), cornerAngle);
  const around = [...points.slice(-17, -1), ...points.slice(0, 17)];
  const seam = smoothSeam ? directionAt(around, Math.min(16, points.length - 1), 4 * tolerance) : undefined;
  return corners.slice(1).flatMap((to, k) => {
    const run = points.slice(corners[k], to + 1);
    const lines = linesThrough(run, tolerance);
    if (lines.length < 3) return lines;
    const start = (k === 0 && seam) || directionAt(run, 0, 4 * tolerance);
    const end = (to === points.length - 1 && seam) || directionAt(run, run.length - 1, 4 * tolerance);
    const curves = fitCurves(fillIn(run, tolerance), start, end, tolerance);
    return pointCount(curves) <= 1.5 * lines.length ? curves : lines;
  });
}

/** Redraws each contour with fewer points, within `tolerance`. One that would gain nothing stays as it is. */
export function simplifyPath(path: Path, tolerance: number, options: SimplifyOptions = {}): Path {
  const { curves = true, cornerAngle = 40 } = checkOptions(options, "simplify", ["curves", "cornerAngle"]);
  const allowed = positive(tolerance, "tolerance") * (1 - FLATTENING);
  notNegative(cornerAngle, "cornerAngle");
  if (curves) foresee(LEAST_FITTING_WORK * stepsOnCurves(path, tolerance * FLATTENING));
  const contours = contoursOf(path).map((contour) => {
    const [polyline] = toPolylines(contour, tolerance * FLATTENING);
    if (!polyline) return contour;
    spend(500);
    const points = pointsOf(polyline);
    const { closed } = polyline;
    const segments = curves ? curvesThrough(points, closed, allowed, cornerAngle) : linesThrough(points, allowed);
    const redrawn = fromChains([{ segments, closed }]);
    return curves && redrawn.coords.length >= contour.coords.length ? contour : redrawn;
  });
  return concatPaths(contours);
}
