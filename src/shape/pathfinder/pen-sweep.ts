// Goal. Sweep a pen round a region or along lines, in a time that stays reasonable for a wide pen on a detailed
// outline.
//
// Method. parallel.ts draws the sweep. But the further parallels are from their outline, the more of them cross each
// other, up to every pair. Round offsets add up: growing by a quarter of the radius and then by the rest is the same as
// growing by all of it. The first step smooths away most of the detail, so that the second has little left to cross.
// The first step is itself split in the same way, until it is small.
//
// Edge cases.
// - Mitres, bevels and flat caps do not add up, so those pens are swept in one step.
// - The errors of the steps add up too, so each split halves the tolerance.

import type { Point } from "../../base/geometry.ts";
import type { Polyline } from "../flatten.ts";
import type { Pen } from "./options.ts";
import { overlayLoosely } from "./overlay.ts";
import { Parallels } from "./parallel.ts";
import type { Ring } from "./rings.ts";

/** Past this radius and this many points, parallels cross each other too often to be drawn in one step. */
const LARGE_RADIUS = 16;
const MANY_POINTS = 400;
/** Halving the tolerance for each step stops here. */
const FINEST_TOLERANCE = 0.002;

/** Draws the parallels of some rings or lines at a radius. */
type Draw = (radius: Point, pen: Pen) => Ring[];

/** The outline of where rings wind positively. */
export function positiveOutline(subject: readonly Ring[]): Ring[] {
  return overlayLoosely({ subject, clip: [], operation: "union", fill: "positive" });
}

function drawAround(rings: readonly Ring[], side: number): Draw {
  return (radius, pen) => {
    const parallels = new Parallels(rings, radius, side, pen);
    for (const ring of rings) parallels.around(ring);
    return parallels.rings;
  };
}

/** `draw`, but in several steps where that is quicker. */
function inSteps(draw: Draw, sources: readonly Ring[], side: number): Draw {
  const points = sources.reduce((sum, ring) => sum + ring.length / 2, 0);
  if (points < MANY_POINTS) return draw;
  const stepped: Draw = ({ x, y }, pen) => {
    const isRound = pen.join === "round" && pen.cap === "round";
    if (!isRound || Math.max(x, y) <= LARGE_RADIUS) return draw({ x, y }, pen);
    const finest = Math.min(pen.tolerance, FINEST_TOLERANCE);
    const finer = { ...pen, tolerance: Math.max(pen.tolerance / 2, finest) };
    const firstQuarter = positiveOutline(stepped({ x: x / 4, y: y / 4 }, finer));
    return drawAround(firstQuarter, side)({ x: 0.75 * x, y: 0.75 * y }, finer);
  };
  return stepped;
}

/** Rings that wind positively over a region once it has grown (`side` 1) or shrunk (-1) by `radius`. */
export function sweepRegion(rings: readonly Ring[], radius: Point, side: number, pen: Pen): Ring[] {
  return inSteps(drawAround(rings, side), rings, side)(radius, pen);
}

/** Rings that wind positively over what a pen of `radius` covers as it follows lines. */
export function sweepLines(lines: readonly Polyline[], radius: Point, pen: Pen): Ring[] {
  const sources = lines.map(({ points }) => points);
  const draw: Draw = (stepRadius, stepPen) => {
    const parallels = new Parallels(sources, stepRadius, 1, stepPen);
    for (const { points, closed } of lines) parallels.along(points, closed);
    return parallels.rings;
  };
  return inSteps(draw, sources, 1)(radius, pen);
}
