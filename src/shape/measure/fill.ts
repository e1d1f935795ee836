import type { Bounds } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import { toPolylines } from "../flatten.ts";
import type { Path } from "../path.ts";

/** What polygons fill by the nonzero rule, with edges filed in horizontal bands for quick questions. */
export class Fill {
  readonly bounds: Bounds;
  readonly polygons: readonly (readonly number[])[];
  /** x0, y0, x1, y1 of each edge that reaches into the band. */
  private readonly bands: number[][];

  constructor(polygons: readonly (readonly number[])[]) {
    const all = polygons.map(boundsOfPoints).flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]);
    const size = polygons.reduce((sum, polygon) => sum + polygon.length, 0);
    this.polygons = polygons;
    this.bounds = boundsOfPoints(all);
    // Tall edges are filed many times over, so a huge polygon gets few bands.
    this.bands = Array.from({ length: Math.ceil(clamp(Math.min(size / 64, 2e7 / size), 1, 256)) }, () => []);
    for (const p of polygons) {
      for (let i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
        if (p[i + 1] === p[j + 1]) continue;
        const last = this.bandAt(Math.max(p[i + 1], p[j + 1]));
        for (let band = this.bandAt(Math.min(p[i + 1], p[j + 1])); band <= last; band++) {
          spend(14);
          this.bands[band].push(p[j], p[j + 1], p[i], p[i + 1]);
        }
      }
    }
  }

  /** How many times the outline goes clockwise round a point. Left and top edges count as inside. */
  winding(x: number, y: number): number {
    let winding = 0;
    this.cross(y, (at, direction) => {
      if (at <= x) winding += direction;
    });
    return winding;
  }

  /** The filled stretches of the row at `y`: left, right, left, right, … */
  spans(y: number): number[] {
    const rising: number[] = [];
    const falling: number[] = [];
    this.cross(y, (x, direction) => (direction > 0 ? rising : falling).push(x));
    // Typed arrays sort several times faster than pairs do.
    const ups = new Float64Array(rising).sort();
    const downs = new Float64Array(falling).sort();
    spend(60 + 26 * ups.length);
    const spans: number[] = [];
    for (let up = 0, down = 0; up < ups.length || down < downs.length; ) {
      const wasOutside = up === down;
      const rises = down === downs.length || ups[up] <= downs[down];
      const x = rises ? ups[up++] : downs[down++];
      if (wasOutside || up === down) spans.push(x);
    }
    return spans;
  }

  private cross(y: number, visit: (x: number, direction: number) => void): void {
    const e = this.bands[this.bandAt(y)];
    spend(e.length / 6);
    for (let i = 0; i < e.length; i += 4) {
      if (e[i + 1] <= y === e[i + 3] <= y) continue;
      visit(e[i] + ((y - e[i + 1]) * (e[i + 2] - e[i])) / (e[i + 3] - e[i + 1]), e[i + 3] < e[i + 1] ? 1 : -1);
    }
  }

  private bandAt(y: number): number {
    const { top, bottom } = this.bounds;
    return clamp(Math.floor(((y - top) / (bottom - top)) * this.bands.length) || 0, 0, this.bands.length - 1);
  }
}

export const fillOf = oncePer((path: Path) => new Fill(toPolylines(path, 0.005).map(({ points }) => points)));
