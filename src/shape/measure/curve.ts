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

/** The distance along a curve at each of `STEPS` even steps of t, as a fraction of the whole. */
const fractionsOf = oncePer((segment: Segment) => {
  spend(50 * STEPS);
  const step = (_: unknown, i: number): number => roughLength(sliceSegment(segment, i / STEPS, (i + 1) / STEPS));
  const totals = runningTotals(Array.from({ length: STEPS }, step));
  return totals.map((total) => total / totals[STEPS]);
});

export function segmentLength(segment: Segment): number {
  const { c, straight } = segment;
  return straight ? norm(c[6] - c[0], c[7] - c[1]) : curveOf(segment).length();
}

/** The t at which `fraction` of a segment's length has gone by. */
export function timeAtFraction(segment: Segment, fraction: number): number {
  if (segment.straight || !(fraction > 0 && fraction < 1)) return clamp(fraction || 0, 0, 1);
  const fractions = fractionsOf(segment);
  const i = intervalOf(fractions, fraction);
  const width = fractions[i + 1] - fractions[i];
  const part = (fraction - fractions[i]) / width;
  // Speed changes within a step, so distance is taken as a parabola in t, bent as the neighbouring steps are.
  const before = Math.max(0, i - 1);
  const after = Math.min(STEPS - 1, i + 1);
  const change =
    (fractions[after + 1] - fractions[after] - fractions[before + 1] + fractions[before]) / (after - before);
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
