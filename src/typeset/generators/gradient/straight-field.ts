import type { Point } from "../../../base/geometry.ts";
import { isDrawn } from "../../../layout/cell.ts";
import { cellTransform } from "../../../layout/transform.ts";
import { IDENTITY, invert, transformPoint } from "../../../shape/matrix.ts";
import { sinCos } from "../../../shape/projection.ts";
import { Shape } from "../../../shape/shape.ts";
import { platesOf, screenOutline } from "../../signs/plates.ts";
import type { Sign } from "../../signs/sign.ts";
import { styleRuns } from "../../signs/sweep.ts";
import { minus, plus, routeOf } from "../shared/route.ts";
import type { Field } from "./bands.ts";

/** The points of a sign's outline where its `\move` starts: the fill's, or those of its border and shadow too. */
export function outlinePoints(sign: Sign, isFillOnly: boolean): Point[] {
  const layout = sign.layoutAt(sign.clearestTime);
  const shapes = isFillOnly
    ? [new Shape(screenOutline(layout.cells, layout))]
    : styleRuns(layout.cells).flatMap((cells) => Object.values(platesOf(cells, layout, 0.25)));
  sign.spendOnOutlines(shapes.map((shape) => shape.path));
  const back = minus(routeOf(sign).from, layout.anchor);
  const contours = shapes.flatMap((shape) => shape.contours()).filter((contour) => !contour.isEmpty());
  return contours.flatMap((contour) => contour.flatten(0.25).points()).map((point) => plus(point, back));
}

/** A gradient at an angle from the first of some points to the last. With `plane`, the angle is in that sign's plane. */
export function straightField(points: readonly Point[], angle: number, plane?: Sign): Field | undefined {
  const layout = plane?.layoutAt(plane.clearestTime);
  const cell = layout?.cells.find(isDrawn);
  const flatten = (layout && cell && invert(cellTransform(cell, layout))) || IDENTITY;
  const ahead = plane && layout ? minus(layout.anchor, routeOf(plane).from) : { x: 0, y: 0 };
  const [sin, cos] = sinCos(angle);
  const along = (x: number, y: number): number => {
    const flat = transformPoint(flatten, { x: x + ahead.x, y: y + ahead.y });
    return flat.x * cos - flat.y * sin;
  };
  if (points.length === 0) return undefined;
  const places = points.map(({ x, y }) => along(x, y));
  const [start, end] = [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b)));
  // Perspective changes the slope from place to place, so it is read at both ends.
  const ends = [start, end].map((place) => points[places.indexOf(place)]);
  const slope = (dx: number, dy: number): number =>
    Math.max(...ends.map(({ x, y }) => Math.abs(along(x + dx, y + dy) - along(x, y))));
  if (!(end > start && Number.isFinite(end - start))) return undefined;
  return {
    length: end - start,
    slope: { x: slope(1, 0), y: slope(0, 1) },
    steps: 20,
    at: (x, y) => along(x, y) - start,
  };
}
