import type { Point } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { bezierJs } from "../../base/platform/packages.ts";
import { intervalOf, runningTotals } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { norm, roughLength, type Segment, sliceSegment, unit } from "../segment.ts";

const curveOf = oncePer((segment: Segment) => {
  spend(1800);
  return new (bezierJs().Bezier)([...segment.c]);
});

const STEPS = 32;

/** The distance along a curve at each of `STEPS` even steps of t, as a share of the whole. */
const sharesOf = oncePer((segment: Segment) => {
  spend(50 * STEPS);
  const step = (_: unknown, i: number): number => roughLength(sliceSegment(segment, i / STEPS, (i + 1) / STEPS));
  const totals = runningTotals(Array.from({ length: STEPS }, step));
  return totals.map((total) => total / totals[STEPS]);
});

export function segmentLength(segment: Segment): number {
  const { c, straight } = segment;
  return straight ? norm(c[6] - c[0], c[7] - c[1]) : curveOf(segment).length();
}

/** The t at which `share` of a segment's length has gone by. */
export function timeAtShare(segment: Segment, share: number): number {
  if (segment.straight || !(share > 0 && share < 1)) return clamp(share || 0, 0, 1);
  const shares = sharesOf(segment);
  const i = intervalOf(shares, share);
  const width = shares[i + 1] - shares[i];
  const part = (share - shares[i]) / width;
  // Speed changes within a step, so distance is taken as a parabola in t, bent as the neighbouring steps are.
  const [before, after] = [Math.max(0, i - 1), Math.min(STEPS - 1, i + 1)];
  const change = (shares[after + 1] - shares[after] - shares[before + 1] + shares[before]) / (after - before);
  const bend = clamp(change / (2 * width), -1, 1);
  return (i + (2 * part) / (1 - bend + Math.sqrt((1 - bend) ** 2 + 4 * bend * part) || 1)) / STEPS;
}

/** The direction of travel at `t`, as a vector of length 1. */
export function tangentOn(segment: Segment, t: number): Point {
  const { c, straight } = segment;
  if (straight) return unit(c[6] - c[0], c[7] - c[1]);
  const speed = curveOf(segment).derivative(t);
  if (norm(speed.x, speed.y) > 1e-9) return unit(speed.x, speed.y);
  // The curve stands still where a control point lies on its end, so look just beside.
  const beside = curveOf(segment).derivative(t < 0.5 ? t + 1e-5 : t - 1e-5);
  return unit(beside.x, beside.y);
}
