import { clipExactly } from "./clipper-lib.ts";
import { type Overlay, type Ring, reachOf, tidy } from "./rings.ts";
import { stitch } from "./stitch.ts";

/**
 * The outline of the combined region: rings that do not cross, with holes running against the rest. Outlines that only
 * cross are stitched, which is many times faster; those that touch or share edges need clipper-lib's exact integers.
 */
export function overlay(task: Overlay): Ring[] {
  return tidy(stitch(task) ?? clipExactly(task));
}

/** How far `overlayLoosely` may move a point whose coordinates are at most `reach`. */
export function nudgeFor(reach: number): number {
  return reach * 2 ** -34;
}

/**
 * As `overlay`, for a subject whose shared edges need not be welded. Its points are nudged, in place, by about a
 * ten-millionth of a pixel so that none touch, and the result is rounded to hide that.
 */
export function overlayLoosely(task: Overlay): Ring[] {
  const nudge = nudgeFor(reachOf(task.subject));
  let noise = 1;
  for (const ring of task.subject) {
    for (let i = 0; i < ring.length; i++) {
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      ring[i] += noise * 2 ** -31 * nudge;
    }
  }
  const rings = stitch(task) ?? clipExactly(task);
  const scale = 10 ** Math.max(3, Math.min(6, Math.floor(-Math.log10(16 * nudge))));
  for (const ring of rings) for (let i = 0; i < ring.length; i++) ring[i] = Math.floor(ring[i] * scale + 0.5) / scale;
  return tidy(rings);
}
