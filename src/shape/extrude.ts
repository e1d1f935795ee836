import { finite } from "../base/arguments.ts";
import type { Path } from "./path.ts";
import { positiveOutline } from "./pathfinder/pen-sweep.ts";
import { pathOfRegion, regionOf } from "./pathfinder/region.ts";

/** All that the fill passes over as it slides by (x, y). */
export function extrudePath(path: Path, x: number, y: number): Path {
  finite(x, "x");
  finite(y, "y");
  // Edges that face the way of the slide are moved to its end. What that outline goes round clockwise is the answer.
  const subject = regionOf(path).map((p) => {
    const ring: number[] = [];
    const facing = (from: number, to: number): number =>
      (p[to + 1] - p[from + 1]) * x - (p[to] - p[from]) * y > 0 ? 1 : 0;
    for (let i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
      const before = facing(j, i);
      const after = facing(i, (i + 2) % p.length);
      ring.push(p[i] + before * x, p[i + 1] + before * y);
      if (after !== before) ring.push(p[i] + after * x, p[i + 1] + after * y);
    }
    return ring;
  });
  return pathOfRegion(positiveOutline(subject));
}
