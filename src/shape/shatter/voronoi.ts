import type { Bounds, Point } from "../../base/geometry.ts";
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
  return sites.map((site, i) => {
    let cell = [left, top, right, top, right, bottom, left, bottom];
    let reach = reachOf(cell, site);
    // A site more than twice as far off as the cell's furthest corner cannot cut it.
    const cut = (other: Point | undefined): boolean => {
      if (!other || Math.abs(other[axis] - site[axis]) > 2 * reach) return false;
      const dx = other.x - site.x;
      const dy = other.y - site.y;
      if (norm(dx, dy) > 2 * reach) return true;
      cell = keepHalf(cell, dx, dy, (dx * (other.x + site.x) + dy * (other.y + site.y)) / 2);
      reach = reachOf(cell, site);
      return true;
    };
    for (let step = 1, going = true; going; step++) {
      going = cut(sites[i - step]);
      going = cut(sites[i + step]) || going;
    }
    return cell;
  });
}
