import { spend } from "../../base/work.ts";
import { clipExactly } from "./clipper-lib.ts";
import { type Overlay, type Ring, reachOf, straighten, tidy } from "./rings.ts";
import { stitch } from "./stitch.ts";
import { weld } from "./weld.ts";

/** How far a point whose coordinates are at most `reach` may be nudged: about a ten-millionth of a pixel. */
export function nudgeFor(reach: number): number {
  return reach * 2 ** -34;
}

/** The places to a pixel that results are rounded to, which hides the nudges. */
function scaleFor(reach: number): number {
  return 10 ** Math.max(3, Math.min(6, Math.floor(-Math.log10(16 * nudgeFor(reach)))));
}

const reachOfBoth = ({ subject, clip }: Overlay): number => Math.max(reachOf(subject), reachOf(clip));

/** Nudges every point, the same way on every run, so that no outlines touch. clipper-lib takes what still does. */
function overlayNudged(task: Overlay, reach: number): Ring[] {
  const size = nudgeFor(reach) * 2 ** -31;
  let noise = 0x2545f491;
  const nudged = (ring: Ring, trims: boolean): Ring => {
    spend(20 + 4 * ring.length);
    const copy = ring.slice();
    if (trims) straighten(copy);
    for (let i = 0; i < copy.length; i++) {
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      copy[i] += noise * size;
    }
    return copy;
  };
  const attempt = (trims: boolean): Ring[] | undefined => {
    const [subject, clip] = [task.subject, task.clip].map((rings) => rings.map((ring) => nudged(ring, trims)));
    return stitch({ ...task, subject, clip }, 0);
  };
  // Nudging cannot part the two sides of a spike near its tip, so a second attempt goes without spikes.
  const rings = attempt(false) ?? attempt(true) ?? clipExactly(task);
  const scale = scaleFor(reach);
  for (const ring of rings) for (let i = 0; i < ring.length; i++) ring[i] = Math.floor(ring[i] * scale + 0.5) / scale;
  return rings;
}

/** The outline of the combined region: rings that neither cross nor share edges, with holes running against the rest. */
export function overlay(task: Overlay): Ring[] {
  const reach = reachOfBoth(task);
  const gap = 3 / scaleFor(reach);
  return tidy(stitch(task, gap) ?? weld(overlayNudged(task, reach), gap));
}

/** As `overlay`, but quicker where outlines touch, because it may leave seams of no width there. */
export function overlayLoosely(task: Overlay): Ring[] {
  return tidy(overlayNudged(task, reachOfBoth(task)));
}
