import type { Bounds, Point } from "../../base/geometry.ts";
import { spend } from "../../base/work.ts";
import { norm } from "../segment.ts";
import { keepHalf } from "./half-plane.ts";

function reachOf(cell: readonly number[], site: Point): number {
  let reach = 0;
  for (let i = 0; i < cell.length; i += 2) reach = Math.max(reach, norm(cell[i] - site.x, cell[i + 1] - site.y));
  return reach;
}

/** For each distinct site, the part of `box` that is nearer to it than to any other. */
export function voronoiCells(points: readonly Point[], { left, top, right, bottom }: Bounds): number[][] {
  const axis = right - left >= bottom - top ? "x" : "y";
  const sites = points
    .toSorted((a, b) => a[axis] - b[axis] || a.x - b.x || a.y - b.y)
    .filter((site, i, all) => i === 0 || site.x !== all[i - 1].x || site.y !== all[i - 1].y);
  // The search below reads each site many times, and typed arrays make that several times quicker.
  const xs = Float64Array.from(sites, ({ x }) => x);
  const ys = Float64Array.from(sites, ({ y }) => y);
  const along = axis === "x" ? xs : ys;
  return sites.map((site, i) => {
    let cell = [left, top, right, top, right, bottom, left, bottom];
    let reach = reachOf(cell, site);
    // A site more than twice as far off as the cell's furthest corner cannot cut it.
    const cut = (other: number): boolean => {
      if (other < 0 || other >= along.length || Math.abs(along[other] - along[i]) > 2 * reach) return false;
      const dx = xs[other] - xs[i];
      const dy = ys[other] - ys[i];
      if (norm(dx, dy) > 2 * reach) return true;
      cell = keepHalf(cell, dx, dy, (dx * (xs[other] + xs[i]) + dy * (ys[other] + ys[i])) / 2);
      spend(cell.length / 2);
      reach = reachOf(cell, site);
      return true;
    };
    for (let step = 1, going = true; going; step++) {
      spend(4);
      going = cut(i - step);
      going = cut(i + step) || going;
    }
    return cell;
  });
}
