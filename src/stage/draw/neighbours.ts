// Keeps the translucent borders of neighbouring pieces from darkening each other.
//
// In one line of text libass merges them. Drawn apart, they would be painted twice where they meet. So each border
// is remembered with its line, and one that is drawn later is clipped round those before it.
import type { Line } from "../../ass/line.ts";
import { type Bounds, boundsAround, cornersOf, grown, overlaps, type Point } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { oncePer } from "../../base/once-per.ts";
import { moveBounds } from "../../layout/rows.ts";
import { Shape } from "../../shape/shape.ts";
import { projectPath, projectPoint } from "../../shape/transform.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Rim } from "../look/resolve.ts";
import type { Body } from "./body.ts";
import type { Stencil } from "./mask.ts";
import { type Moment, matrixOf } from "./moment.ts";
import type { Screen } from "./screen.ts";

/** The text of a piece over a span, with a border that is translucent. */
export interface Neighbour extends TimeSpan {
  readonly body: Body;
  readonly busy: readonly TimeSpan[];
  momentAt(time: number): Moment;
}

/** A border that is blurred by more than this many pixels is a halo, whose light may add up. */
const SHARP = 2;

const drawnOn = /* @__PURE__ */ oncePer((_: Line): Neighbour[] => []);

export const isTranslucent = (rim: Rim | undefined): rim is Rim =>
  rim !== undefined && rim.color.alpha > 0 && rim.color.alpha < 255 && rim.blur <= SHARP;

/**
 * The width that a border has at a moment. One that lies outside a translucent one is drawn round a hole, which grows
 * with the letters, so the borders of such a look all do.
 */
export function widthAt(width: Point, { finishes, scaleX, scaleY }: Moment): Point {
  const hasHole =
    finishes.sung.borders.slice(0, -1).some(isTranslucent) || finishes.unsung.borders.slice(0, -1).some(isTranslucent);
  return hasHole ? { x: width.x * scaleX, y: width.y * scaleY } : width;
}

/** Remembers a piece if any of its borders is translucent, and gives the earlier ones that it touches at home. */
export function meetNeighbours(own: Neighbour): Neighbour[] {
  const widthOf = ({ startTime, momentAt }: Neighbour): number => {
    const { sung, unsung } = momentAt(startTime).finishes;
    const rims = [...sung.borders, ...unsung.borders].filter(isTranslucent);
    return Math.max(0, ...rims.map(({ width }) => Math.max(width.x, width.y)));
  };
  const { body } = own;
  if (!body.text || widthOf(own) === 0) return [];
  const inLayout = ({ body: { outline, pivot } }: Neighbour): Shape => outline().move(pivot.x, pivot.y);
  const boxOf = (each: Neighbour): Bounds =>
    grown(moveBounds(each.body.outline().bounds(), each.body.pivot.x, each.body.pivot.y), widthOf(each));
  const silhouette = lazy(() => inLayout(own).offset(widthOf(own)));
  const touches = (other: Neighbour): boolean =>
    other.body.text !== body.text &&
    other.startTime < own.endTime &&
    own.startTime < other.endTime &&
    overlaps(boxOf(own), boxOf(other)) &&
    !silhouette()
      .intersect(inLayout(other).offset(widthOf(other)))
      .isEmpty();
  const earlier = drawnOn(body.line).filter(touches);
  drawnOn(body.line).push(own);
  return earlier;
}

/** Where a neighbour's border `i` is at a moment of ours, if it is in the way of our own. */
function obstacleOf(other: Neighbour, i: number, moment: Moment, box: Bounds, screen: Screen): Stencil | undefined {
  // A span's last sample stands for the time just before its end.
  if (moment.time < other.startTime || moment.time > other.endTime) return undefined;
  const theirs = other.momentAt(moment.time);
  const { borders } = theirs.finishes[theirs.sung < 0.5 ? "unsung" : "sung"];
  // One further out that has the same colour has painted our place already.
  const rim = borders.findLast(({ color }, k) => k >= i && color.equals(borders[i].color));
  const isThere = theirs.borderFront > 0 && theirs.pose.reveal > 0.5 && theirs.pose.conceal < 0.5;
  if (!isTranslucent(rim) || !isThere || theirs.pose.borderOpacity < moment.pose.borderOpacity / 2) return undefined;
  const matrix = matrixOf(theirs, screen);
  const width = widthAt(rim.width, theirs);
  const corners = cornersOf(other.body.outline().bounds()).map((corner) => projectPoint(corner, matrix));
  if (!overlaps(box, grown(boundsAround(corners), Math.max(width.x, width.y)))) return undefined;
  return {
    key: corners.map(({ x, y }) => `${Math.round(x * 4)} ${Math.round(y * 4)}`).join(" "),
    isInverse: true,
    shape: () =>
      new Shape(projectPath(other.body.outline().flatten(0.1).path, matrix)).offset(width, { tolerance: 0.1 }),
  };
}

/** What border `i` of a body, of some width, must leave to its neighbours at a moment. */
export function stencilRound(
  neighbours: readonly Neighbour[],
  i: number,
  width: number,
  moment: Moment,
  body: Body,
  screen: Screen,
): Stencil | undefined {
  const matrix = matrixOf(moment, screen);
  const box = grown(boundsAround(cornersOf(body.ink()).map((corner) => projectPoint(corner, matrix))), width);
  const obstacles = neighbours.flatMap((other) => obstacleOf(other, i, moment, box, screen) ?? []);
  if (obstacles.length === 0) return undefined;
  const key = [...new Set(obstacles.map((each) => each.key))].join();
  return { key, isInverse: true, shape: () => Shape.concat(obstacles.map((each) => each.shape())) };
}
