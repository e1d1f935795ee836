import type { Point } from "../../base/geometry.ts";
import { type Contour, mapContours, winding } from "./contour.ts";

/** libass's slants: GDI's for TrueType outlines, ten degrees for PostScript ones. */
const SLANT = { trueType: 0x5700 / 0x10000, postScript: 0x2d24 / 0x10000 };
/** The cosine of the sharpest turn, about 160 degrees, whose corner FreeType still moves. */
const SHARPEST = -15 / 16;

export function fauxItalic(contours: readonly Contour[], postScript: boolean): Contour[] {
  const slant = postScript ? SLANT.postScript : SLANT.trueType;
  return mapContours(contours, (x, y) => [x + slant * y, y]);
}

/** How far a corner moves to the right of the way through it when both its edges move by `distance`. */
function mitre(before: Point, corner: Point, after: Point, distance: number, side: number): Point {
  const [entering, leaving] = [
    [corner.x - before.x, corner.y - before.y],
    [after.x - corner.x, after.y - corner.y],
  ].map(([x, y]) => {
    const length = Math.hypot(x, y);
    return { x: x / length, y: y / length, length };
  });
  const cosine = entering.x * leaving.x + entering.y * leaving.y;
  if (cosine <= SHARPEST) return { x: 0, y: 0 };
  // An inner corner slides along its edges, and must not pass the end of the shorter one.
  const inward = side * (leaving.x * entering.y - leaving.y * entering.x);
  const room = inward > 0 ? Math.min(entering.length, leaving.length) / inward : Infinity;
  const reach = side * Math.min(distance / (1 + cosine), room);
  return { x: reach * (entering.y + leaving.y), y: -reach * (entering.x + leaving.x) };
}

/** Thickens a glyph by `strength` as FreeType does: rightwards and upwards, so its left and bottom edges stay. */
export function fauxBold(contours: readonly Contour[], strength: number): readonly Contour[] {
  const side = winding(contours);
  if (side === 0) return contours;
  const half = strength / 2;
  return contours.map((contour) => {
    // Points that lie on each other make one corner and move together.
    const isCorner = contour.map(({ x, y }, i) => x !== contour.at(i - 1)?.x || y !== contour.at(i - 1)?.y);
    const corners = contour.filter((_, i) => isCorner[i]);
    if (corners.length === 0) return contour;
    const around = (i: number): Point => corners[(i + corners.length) % corners.length];
    const moves = corners.map((corner, i) => mitre(around(i - 1), corner, around(i + 1), half, side));
    let corner = corners.length - 1;
    return contour.map(({ x, y, kind }, i) => {
      if (isCorner[i]) corner = (corner + 1) % corners.length;
      return { x: x + half + moves[corner].x, y: y + half + moves[corner].y, kind };
    });
  });
}
