// The pathfinder: booleans, offsets, borders and strokes. Start reading here.
//
// Goal. Given two sets of closed outlines, find the outline of their union, intersection, difference or xor, as libass
// fills them. The input may cross, overlap and touch itself in any way. The result does not: it winds +1 inside and 0
// outside, so it fills alike under any rule, and its border is drawn only along its true edge.
//
// Everything else in the folder comes down to this one operation, the overlay:
// - region.ts flattens a path's curves to polygons, called rings, and overlays them with nothing to get what they fill.
// - boolean.ts overlays such regions.
// - offset.ts and stroke.ts draw curves parallel to the rings (dash.ts, pen-sweep.ts, parallel.ts). Those loop over
//   themselves, and the overlay keeps where they wind positively.
//
// Method. Most outlines only ever cross cleanly, and those can be combined in floating point, far faster than by a
// general clipper. So each step here is taken only if the one before gives up, which it does rather than guess.
// 1. Stitch (stitch.ts, crossings.ts, chains.ts): cut the outlines where they cross, and join the arcs that have the
//    result on one side only. It gives up if outlines touch, since the order of crossings is then a matter of rounding.
// 2. Nudge: move every point by a tiny pseudo-random amount, so that what touched now crosses or misses, and stitch
//    again. The two sides of a spike of no width stay too close near its tip, so a second try drops the spikes first.
// 3. Hand the task to clipper-lib (clipper-lib.ts), which takes any input by working on an integer grid.
// After 2 or 3, the result is rounded, which hides the nudges, and welded (weld.ts), which closes the seams left
// between edges that were shared. Last, `tidy` (rings.ts) drops needless points and slivers.
//
// Edge cases.
// - Shared edges and corners are common: boxes side by side, or a shape combined with itself. They take step 2.
// - Regions that meet only at a corner come out as separate rings.
// - Rings of no area add nothing, and an empty operand is an empty region.
// - Rounding error grows with the distance from 0, so the nudges and the rounding do too. Coordinates beyond ten
//   million pixels are refused.
// - There can be as many crossings as pairs of edges, so every step counts its work against the limit (`spend`).

import { spend } from "../../base/work.ts";
import { clipExactly } from "./clipper-lib.ts";
import { magnitudeOf, type Overlay, type Ring, straighten, tidy } from "./rings.ts";
import { stitch } from "./stitch.ts";
import { weld } from "./weld.ts";

/** How far a point whose coordinates are at most `magnitude` may be nudged: about a ten-millionth of a pixel. */
export function largestNudge(magnitude: number): number {
  return magnitude * 2 ** -34;
}

/** The steps to a pixel, 1,000 to 1,000,000, that a result is rounded to: few enough to hide the nudges. */
function roundingScale(magnitude: number): number {
  return 10 ** Math.max(3, Math.min(6, Math.floor(-Math.log10(16 * largestNudge(magnitude)))));
}

const magnitudeOfBoth = ({ subject, clip }: Overlay): number => Math.max(magnitudeOf(subject), magnitudeOf(clip));

/** A function that copies a ring with its coordinates moved by up to `most`. It moves them alike on every run. */
function nudger(most: number): (ring: Ring, dropsSpikes: boolean) => Ring {
  const unit = most * 2 ** -31;
  let noise = 0x2545f491;
  return (ring, dropsSpikes) => {
    spend(20 + 4 * ring.length);
    const copy = ring.slice();
    if (dropsSpikes) straighten(copy);
    for (let i = 0; i < copy.length; i++) {
      // Marsaglia's xorshift, which gives signed 32-bit numbers.
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      copy[i] += noise * unit;
    }
    return copy;
  };
}

/** Steps 2 and 3: combines outlines that may touch, and may leave seams of no width where they do. */
function overlayNudged(task: Overlay, magnitude: number): Ring[] {
  const nudge = nudger(largestNudge(magnitude));
  const stitchNudged = (dropsSpikes: boolean): Ring[] | undefined => {
    const subject = task.subject.map((ring) => nudge(ring, dropsSpikes));
    const clip = task.clip.map((ring) => nudge(ring, dropsSpikes));
    return stitch({ ...task, subject, clip }, 0);
  };
  const rings = stitchNudged(false) ?? stitchNudged(true) ?? clipExactly(task);
  const scale = roundingScale(magnitude);
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) ring[i] = Math.floor(ring[i] * scale + 0.5) / scale;
  }
  return rings;
}

/** The outline of the combined region: rings that neither cross nor share edges. Holes run against the rest. */
export function overlay(task: Overlay): Ring[] {
  const magnitude = magnitudeOfBoth(task);
  // Points that are nearer than three steps of rounding count as touching.
  const gap = 3 / roundingScale(magnitude);
  const rings = stitch(task, gap) ?? weld(overlayNudged(task, magnitude), gap);
  return tidy(rings);
}

/** As `overlay`, but quicker where outlines touch, because it may leave seams of no width there. */
export function overlayLoosely(task: Overlay): Ring[] {
  return tidy(overlayNudged(task, magnitudeOfBoth(task)));
}
