import type { Bounds } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import type { Shore } from "../islands.ts";

/** Where a shore is and how large, as fractions of the whole that it belongs to. */
export interface Profile {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

const aspectOf = ({ left, top, right, bottom }: Bounds): number => (right - left) / (bottom - top) || 1;

/** The profiles of two groups, each in its own box. Distance along a long box counts for more, as it does on screen. */
export function profilesOf(
  a: readonly Shore[],
  boxA: Bounds,
  b: readonly Shore[],
  boxB: Bounds,
): [Profile[], Profile[]] {
  const aspect = Math.sqrt(aspectOf(boxA) * aspectOf(boxB));
  const within = (shores: readonly Shore[], { left, top, right, bottom }: Bounds): Profile[] => {
    const total = shores.reduce((sum, { area }) => sum + area, 0);
    return shores.map(({ x, y, area }) => ({
      x: ((x - left) / (right - left)) * Math.max(1, aspect),
      y: (y - top) / (bottom - top) / Math.min(1, aspect),
      size: Math.sqrt(area / total),
    }));
  };
  return [within(a, boxA), within(b, boxB)];
}

export function unlikeness(a: Profile, b: Profile): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + 2 * (a.size - b.size) ** 2;
}

/** The index of the least of `count` costs. */
export function cheapest(count: number, cost: (i: number) => number): number {
  spend(2 * count);
  let best = 0;
  for (let i = 0, least = Infinity; i < count; i++) {
    const value = cost(i);
    if (value >= least) continue;
    best = i;
    least = value;
  }
  return best;
}

/** Gives each of `few` its own one of `many`: the largest choose first, then any two trade if both gain together. */
function choose(few: readonly Profile[], many: readonly Profile[]): number[] {
  const owners: number[] = many.map(() => -1);
  const cost = (owner: number, j: number): number => (owner < 0 ? 0 : unlikeness(few[owner], many[j]));
  for (const i of [...few.keys()].sort((a, b) => few[b].size - few[a].size)) {
    owners[cheapest(many.length, (j) => (owners[j] < 0 ? cost(i, j) : Infinity))] = i;
  }
  for (let round = 0, traded = true; traded && round < 6; round++) {
    traded = false;
    spend(4 * few.length * many.length);
    for (let j = 0; j < many.length; j++) {
      for (let k = 0; owners[j] >= 0 && k < many.length; k++) {
        if (cost(owners[j], k) + cost(owners[k], j) >= cost(owners[j], j) + cost(owners[k], k) - 1e-12) continue;
        [owners[j], owners[k]] = [owners[k], owners[j]];
        traded = true;
      }
    }
  }
  return owners;
}

/** Pairs like with like. Every index of both lists appears once; those left over have -1 for a partner. */
export function assign(a: readonly Profile[], b: readonly Profile[]): [a: number, b: number][] {
  checkLimit("samples", a.length * b.length, "Ways to pair the contours of the morph");
  return a.length <= b.length ? choose(a, b).map((i, j) => [i, j]) : choose(b, a).map((j, i) => [i, j]);
}
