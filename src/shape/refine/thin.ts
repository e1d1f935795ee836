import type { Point } from "../../base/geometry.ts";
import { spend } from "../../base/work.ts";
import { distanceToEdge } from "../segment.ts";

/** The most points weighed at once. Splitting at the worst point is quadratic at worst, and this bounds it. */
export const LONGEST_RUN = 1024;

/** The point between `first` and `last` that is furthest from the edge that joins them. */
export function furthest(points: readonly Point[], first: number, last: number): { index: number; gap: number } {
  const a = points[first];
  const b = points[last];
  spend(10 + 1.5 * (last - first));
  let index = first;
  let gap = 0;
  for (let i = first + 1; i < last; i++) {
    const distance = distanceToEdge(points[i].x, points[i].y, a.x, a.y, b.x, b.y);
    if (distance <= gap) continue;
    index = i;
    gap = distance;
  }
  return { index, gap };
}

/** The indexes of the points needed to stay within `tolerance`, both ends among them (Douglas and Peucker). */
export function thin(points: readonly Point[], tolerance: number): number[] {
  const kept = [0];
  const keep = (first: number, last: number): void => {
    const { index, gap } = furthest(points, first, last);
    if (gap <= tolerance) return void kept.push(last);
    const margin = last - first > LONGEST_RUN ? (last - first) >> 4 : 0;
    const at = Math.min(last - margin, Math.max(first + margin, index));
    keep(first, at);
    keep(at, last);
  };
  keep(0, points.length - 1);
  return kept;
}
