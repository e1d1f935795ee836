import { spend } from "../../base/work.ts";

/** The part of a polygon where ax + by ≤ c. */
export function keepHalf(p: readonly number[], a: number, b: number, c: number): number[] {
  spend(8 + 1.5 * p.length);
  const kept: number[] = [];
  for (let i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
    const from = a * p[j] + b * p[j + 1] - c;
    const to = a * p[i] + b * p[i + 1] - c;
    if (from <= 0 !== to <= 0) {
      const t = from / (from - to);
      kept.push(p[j] + t * (p[i] - p[j]), p[j + 1] + t * (p[i + 1] - p[j + 1]));
    }
    if (to <= 0) kept.push(p[i], p[i + 1]);
  }
  return kept;
}
