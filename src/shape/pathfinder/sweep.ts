import type { Point } from "../../base/geometry.ts";
import type { Polyline } from "../flatten.ts";
import type { Pen } from "./options.ts";
import { overlayLoosely } from "./overlay.ts";
import { Parallels } from "./parallel.ts";
import type { Ring } from "./rings.ts";

/** Past this radius and this many points, parallels cross each other too often to be drawn in one step. */
const FAR = 16;
const MANY_POINTS = 400;

type Draw = (radius: Point, pen: Pen) => Ring[];

/** The outline of where rings wind positively. */
export function settle(subject: readonly Ring[]): Ring[] {
  return overlayLoosely({ subject, clip: [], operation: "union", fill: "positive" });
}

function drawAround(rings: readonly Ring[], side: number): Draw {
  return (radius, pen) => {
    const parallels = new Parallels(rings, radius, side, pen);
    for (const ring of rings) parallels.around(ring);
    return parallels.rings;
  };
}

/** Round offsets add up, and a short one first smooths away most of the detail. */
function inSteps(draw: Draw, sources: readonly Ring[], side: number): Draw {
  if (sources.reduce((sum, ring) => sum + ring.length / 2, 0) < MANY_POINTS) return draw;
  const stepped: Draw = ({ x, y }, pen) => {
    if (pen.join !== "round" || pen.cap !== "round" || Math.max(x, y) <= FAR) return draw({ x, y }, pen);
    const finer = { ...pen, tolerance: Math.max(pen.tolerance / 2, Math.min(pen.tolerance, 0.002)) };
    const near = settle(stepped({ x: x / 4, y: y / 4 }, finer));
    return drawAround(near, side)({ x: 0.75 * x, y: 0.75 * y }, finer);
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
  const draw: Draw = (reach, nib) => {
    const parallels = new Parallels(sources, reach, 1, nib);
    for (const { points, closed } of lines) parallels.along(points, closed);
    return parallels.rings;
  };
  return inSteps(draw, sources, 1)(radius, pen);
}
