import type { Point } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { runningTotals } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { cubicAt } from "../flatten.ts";
import { lineSegment, norm, type Segment, unit } from "../segment.ts";
import { furthest, LONGEST_RUN } from "./thin.ts";

const ROUNDS = 12;

/** The direction of travel at `points[i]`, from neighbours at least `reach` away, which evens out noise. */
export function directionAt(points: readonly Point[], i: number, reach: number): Point {
  const neighbour = (step: number): Point => {
    let k = i;
    const near = (): boolean => norm(points[k].x - points[i].x, points[k].y - points[i].y) < reach;
    while (points[k + step] && Math.abs(k - i) < 16 && near()) k += step;
    return points[k];
  };
  const before = neighbour(-1);
  const after = neighbour(1);
  return unit(after.x - before.x, after.y - before.y);
}

/** The cubic with these end directions that is nearest, by least squares, to each point at its time. */
function solve(points: readonly Point[], times: readonly number[], start: Point, end: Point, length: number): number[] {
  const a = points[0];
  const b = points[points.length - 1];
  let ss = 0;
  let se = 0;
  let ee = 0;
  let sr = 0;
  let er = 0;
  for (let i = 0; i < points.length; i++) {
    const t = times[i];
    // Products, since `**` here would take most of the time of `simplify`.
    const first = 3 * t * ((1 - t) * (1 - t));
    const second = 3 * t * t * (1 - t);
    const endWeight = second + t * t * t;
    const x = points[i].x - a.x - (b.x - a.x) * endWeight;
    const y = points[i].y - a.y - (b.y - a.y) * endWeight;
    ss += first * first;
    se -= first * second * (start.x * end.x + start.y * end.y);
    ee += second * second;
    sr += first * (start.x * x + start.y * y);
    er -= second * (end.x * x + end.y * y);
  }
  const handles = [sr * ee - er * se, er * ss - sr * se].map((value) => value / (ss * ee - se * se));
  const [out, back] = handles.every((handle) => handle > 0 && handle < length) ? handles : [length / 3, length / 3];
  return [a.x, a.y, a.x + start.x * out, a.y + start.y * out, b.x - end.x * back, b.y - end.y * back, b.x, b.y];
}

/** Moves each time towards the nearest place on the curve, and gives the point that is then furthest from it. */
function retime(points: readonly Point[], times: number[], c: readonly number[]): { index: number; gap: number } {
  const slope = (i: number, t: number): number =>
    3 *
    ((1 - t) * (1 - t) * (c[i + 2] - c[i]) + 2 * t * (1 - t) * (c[i + 4] - c[i + 2]) + t * t * (c[i + 6] - c[i + 4]));
  const worst = { index: 1, gap: 0 };
  for (let i = 1; i < points.length - 1; i++) {
    const { x, y } = points[i];
    const t = times[i];
    const dx = slope(0, t);
    const dy = slope(1, t);
    const step = ((x - cubicAt(c, 0, t)) * dx + (y - cubicAt(c, 1, t)) * dy) / (dx * dx + dy * dy) || 0;
    times[i] = clamp(t + step, times[i - 1], 1);
    const gap = norm(x - cubicAt(c, 0, times[i]), y - cubicAt(c, 1, times[i]));
    if (gap > worst.gap) {
      worst.index = i;
      worst.gap = gap;
    }
  }
  return worst;
}

/** Lines and curves that pass within `tolerance` of closely spaced points (Schneider's method). */
export function fitCurves(points: readonly Point[], start: Point, end: Point, tolerance: number): Segment[] {
  const last = points.length - 1;
  if (furthest(points, 0, last).gap <= tolerance) {
    return [lineSegment(points[0].x, points[0].y, points[last].x, points[last].y)];
  }
  spend(100 + 3 * points.length);
  let at = last >> 1;
  if (last <= LONGEST_RUN) {
    const totals = runningTotals(points.slice(1).map(({ x, y }, i) => norm(x - points[i].x, y - points[i].y)));
    const times = totals.map((total) => total / totals[last]);
    for (let round = 0; round < ROUNDS; round++) {
      spend(60 + 7 * points.length);
      const c = solve(points, times, start, end, totals[last]);
      const { index, gap } = retime(points, times, c);
      if (gap <= tolerance) return [{ c, straight: false }];
      at = index;
      if (gap > 30 * tolerance) break;
    }
  }
  const middle = directionAt(points, at, 4 * tolerance);
  const head = fitCurves(points.slice(0, at + 1), start, middle, tolerance);
  return head.concat(fitCurves(points.slice(at), middle, end, tolerance));
}
