import type { Point } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { pathBounds } from "../bounds.ts";
import type { Path } from "../path.ts";
import { regionOf } from "../pathfinder/region.ts";
import { pointIn } from "../place.ts";

/** An area and its centre of gravity. */
export interface Mass extends Point {
  readonly area: number;
}

/** The mass of polygons. One that runs anticlockwise on screen counts as negative. */
export function massOf(polygons: readonly (readonly number[])[]): Mass {
  // Measuring from a point of the outline keeps a small shape far from (0, 0) exact.
  const originX = polygons[0]?.[0] ?? 0;
  const originY = polygons[0]?.[1] ?? 0;
  let twice = 0;
  let x = 0;
  let y = 0;
  for (const p of polygons) {
    for (let i = 0, j = p.length - 2; i < p.length; j = i, i += 2) {
      const cross = (p[j] - originX) * (p[i + 1] - originY) - (p[i] - originX) * (p[j + 1] - originY);
      twice += cross;
      x += (p[i] + p[j] - 2 * originX) * cross;
      y += (p[i + 1] + p[j + 1] - 2 * originY) * cross;
    }
  }
  const weight = twice === 0 ? 0 : 1 / (3 * twice);
  return { area: twice / 2, x: originX + x * weight, y: originY + y * weight };
}

/** The mass of what a path fills, counting overlaps once. With no area, its centre is that of the bounds. */
export const filledMass = oncePer((path: Path): Mass => {
  const box = pathBounds(path);
  const tolerance = clamp((box.right - box.left + box.bottom - box.top) * 1e-5, 1e-6, 0.002);
  const mass = massOf(regionOf(path, tolerance));
  return mass.area > 0 ? mass : { area: 0, ...pointIn(box) };
});
