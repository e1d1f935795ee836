// Breaks a pane of glass.
//
// Goal: sharp, convex shards that lie side by side and cover all of some ink, as a blow would leave them.
// Method: the ink's box is cut into panels about as long as they are high. Cracks run out from one point in each. The
// far side of each wedge is cut off just past its ink, at a slant, which leaves a triangle. The largest wedges then
// break once more, across. Every cut is a straight line through a convex polygon.
// Edge cases: a wedge with no ink in it is kept short, so the pane has no gap. Two cracks make one straight line.
import type { Point, Random, Shape } from "kirafx";
import { lerp } from "./curves.ts";

/** The corners of a convex polygon, clockwise on screen. */
export type Polygon = readonly Point[];

/** A shard's polygon, and the point that was struck to break it off. */
export interface Cell {
  readonly corners: Polygon;
  readonly impact: Point;
}

/** How far a point lies past another, in the direction of an angle in radians. */
const past = (point: Point, origin: Point, angle: number): number =>
  (point.x - origin.x) * Math.cos(angle) + (point.y - origin.y) * Math.sin(angle);

/** What is left of a polygon when all that lies more than `distance` past `origin` is cut off. */
function cut(corners: Polygon, origin: Point, angle: number, distance = 0): Point[] {
  return corners.flatMap((a, i) => {
    const b = corners[(i + 1) % corners.length];
    const overA = past(a, origin, angle) - distance;
    const overB = past(b, origin, angle) - distance;
    const kept = overA <= 1e-9 ? [a] : [];
    if (overA * overB >= 0 || Math.abs(overA) < 1e-9 || Math.abs(overB) < 1e-9) return kept;
    const t = overA / (overA - overB);
    return [...kept, { x: lerp(a.x, b.x, t), y: lerp(a.y, b.y, t) }];
  });
}

/** Twice the area of the triangle between three points. It is positive if they run clockwise on screen. */
const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

const areaOf = (corners: Polygon): number =>
  corners.reduce((sum, corner, i) => sum + turn(corners[0], corner, corners[(i + 1) % corners.length]), 0) / 2;

const holds = (corners: Polygon, point: Point, margin: number): boolean =>
  corners.every((a, i) => {
    const b = corners[(i + 1) % corners.length];
    return turn(a, b, point) >= -margin * Math.hypot(b.x - a.x, b.y - a.y);
  });

/** The mean of a polygon's corners. */
export const middleOf = (corners: Polygon): Point => ({
  x: corners.reduce((sum, { x }) => sum + x, 0) / corners.length,
  y: corners.reduce((sum, { y }) => sum + y, 0) / corners.length,
});

function wedgesOf(panel: Polygon, impact: Point, count: number, ink: Polygon, size: number, random: Random): Cell[] {
  const first = random.uniform(0, 2 * Math.PI);
  // A wedge must stay under half a turn to be convex.
  const play = Math.min(0.36, (count - 2) * 0.2);
  const angles = Array.from(
    { length: count },
    (_, i) => first + (2 * Math.PI * (i + random.uniform(-play, play))) / count,
  );
  return angles.map((from, i) => {
    const to = angles[i + 1] ?? angles[0] + 2 * Math.PI;
    const wedge = cut(cut(panel, impact, from - Math.PI / 2), impact, to + Math.PI / 2);
    const slant = (from + to) / 2 + random.uniform(-0.4, 0.4);
    const inside = ink.filter((point) => holds(wedge, point, size * 0.02));
    const reach = inside.reduce((most, point) => Math.max(most, past(point, impact, slant)), size * 0.15);
    return { impact, corners: cut(wedge, impact, slant, reach + size * 0.02) };
  });
}

/** Breaks the largest cell in two, across the cracks that bound it. */
function splitLargest(cells: readonly Cell[], random: Random): Cell[] {
  const largest = cells.reduce((most, cell) => (areaOf(cell.corners) > areaOf(most.corners) ? cell : most));
  const { corners, impact } = largest;
  const middle = middleOf(corners);
  const angle = Math.atan2(middle.y - impact.y, middle.x - impact.x) + random.sign() * random.uniform(0.5, 1);
  const halves = [angle, angle + Math.PI].map((side) => ({ impact, corners: cut(corners, middle, side) }));
  return [...cells.filter((cell) => cell !== largest), ...halves];
}

/** Breaks the pane that carries some ink into about `count` cells for each `size` and a half of its length. */
export function breakPane(ink: Shape, size: number, count: number, random: Random): Cell[] {
  const { left, top, right, bottom } = ink.bounds();
  const isUpright = bottom - top > right - left;
  const length = Math.max(right - left, bottom - top);
  const panels = Math.min(12, Math.max(1, Math.round(length / size / 1.6)));
  const margin = size * 0.16;
  const points = ink.split(size * 0.03, size * 0.005).points();
  const along = (t: number): Point => ({
    x: lerp(left, right, isUpright ? 0.5 : t),
    y: lerp(top, bottom, isUpright ? t : 0.5),
  });
  let rest: Polygon = [
    { x: left - margin, y: top - margin },
    { x: right + margin, y: top - margin },
    { x: right + margin, y: bottom + margin },
    { x: left - margin, y: bottom + margin },
  ];
  return Array.from({ length: panels }).flatMap((_, i) => {
    const angle = (isUpright ? Math.PI / 2 : 0) + random.uniform(-0.4, 0.4);
    const end = along((i + 1) / panels);
    const panel = i === panels - 1 ? rest : cut(rest, end, angle);
    rest = cut(rest, end, angle + Math.PI);
    const middle = along((i + 0.5) / panels);
    const aside = random.inCircle(size * 0.1);
    const impact = { x: middle.x + aside.x, y: middle.y + aside.y };
    let cells = wedgesOf(panel, impact, Math.ceil(count * 0.75), points, size, random);
    while (cells.length < count) cells = splitLargest(cells, random);
    return cells.filter(({ corners }) => corners.length >= 3);
  });
}
