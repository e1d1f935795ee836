// Turns what should be hidden of a body into clips.
//
// Clips ignore an event's position and transforms, so each is worked out on screen. One that stays upright is a
// rectangle, which `\t` can move. Any other is a drawing, which cannot move: while it changes it takes a line a frame.
// An event can have one of each kind, so the line's own clips are merged with ours.
import { type Bounds, cornersOf, grown, type Point } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { clamp } from "../../base/number.ts";
import type { Matrix } from "../../shape/matrix.ts";
import { Shape } from "../../shape/shape.ts";
import { projectPoint } from "../../shape/transform.ts";
import type { Polygons } from "../look/paint.ts";
import { rangeAlong, slice } from "../look/polygons.ts";
import type { Dab } from "./coat.ts";
import { type Moment, matrixOf } from "./moment.ts";
import type { Scene } from "./scene.ts";

/** The points of a body whose distance along `direction` is between `from` and `to`. Either may be infinite. */
export interface Slab {
  readonly direction: Point;
  readonly from: number;
  readonly to: number;
  /** Set while it hides nothing. It is given all the same, so that its edges move evenly. */
  readonly isOpen?: boolean;
  /** Set if another coat begins where it ends. */
  readonly isJoined?: boolean;
}

/** A shape on screen that an event shows only inside, or only outside. */
export interface Stencil {
  /** The same for the same shape, and cheaper to get. */
  readonly key: string;
  readonly isInverse: boolean;
  shape(): Shape;
}

/** The clips of a coat at one moment. */
export interface Mask {
  /** It is known at all moments of a coat that ever has one, and written while `hasRectangle`. */
  readonly rectangle: Bounds;
  readonly hasRectangle: boolean;
  readonly isInverse: boolean;
  readonly stencils: readonly Stencil[];
  /** The same for masks that one event can play. */
  readonly key: string;
  readonly isEmpty: boolean;
}

/** An edge counts as upright while its ends are at most this many video pixels out of line. */
const SLANT = 1;
/** Drawn clips are smooth at their edges, so two that only touch leave a seam. Each reaches this far past the joint. */
const JOINT = 0.35;
const CLIP_SCALE = 4;

type Edges = { -readonly [Side in keyof Bounds]: number };

/** Moves a side of `box` to where one edge of a slab is on screen. Returns whether that edge is upright there. */
function cutAt(box: Edges, edge: number, inwards: Point, ink: Bounds, matrix: Matrix, slant: number): boolean {
  const across = { x: -inwards.y, y: inwards.x };
  const { from, to } = rangeAlong(ink, across);
  const at = (along: number, side: number): Point =>
    projectPoint({ x: inwards.x * along + across.x * side, y: inwards.y * along + across.y * side }, matrix);
  const first = at(edge, from - 1);
  const last = at(edge, to + 1);
  const middle = at(edge, (from + to) / 2);
  const inside = at(edge + 1, (from + to) / 2);
  const width = Math.abs(last.x - first.x);
  const height = Math.abs(last.y - first.y);
  if (width <= height && inside.x >= middle.x) box.left = Math.max(box.left, middle.x);
  else if (width <= height) box.right = Math.min(box.right, middle.x);
  else if (inside.y >= middle.y) box.top = Math.max(box.top, middle.y);
  else box.bottom = Math.min(box.bottom, middle.y);
  return Math.min(width, height) <= slant;
}

/** The part of a body that some slabs leave, on screen. Undefined if there is none. */
function stencilOf(slabs: readonly Slab[], { body, screen }: Scene, matrix: Matrix): Stencil | undefined {
  const corners = cornersOf(grown(body.ink(), body.size));
  let polygons: Polygons = [corners.flatMap(({ x, y }) => [x, y])];
  for (const { direction, from, to, isJoined } of slabs) {
    const joint = isJoined ? JOINT * screen.pixel : 0;
    polygons = slice(polygons, direction, from - joint, to + joint);
  }
  const [polygon = []] = polygons;
  const points: Point[] = [];
  for (let i = 0; i < polygon.length; i += 2) points.push(projectPoint({ x: polygon[i], y: polygon[i + 1] }, matrix));
  if (points.length === 0) return undefined;
  const key = points.map(({ x, y }) => `${Math.round(x * 8)} ${Math.round(y * 8)}`).join(" ");
  return { key, isInverse: false, shape: () => Shape.fromPoints(points) };
}

/** The clips of a body's own line that cannot be the event's rectangle. */
function lineStencils({ home: { clips } }: Moment, hasSlabs: boolean): Stencil[] {
  const { drawingClip: drawn, rectangleClip: box } = clips;
  const stencils: Stencil[] = [];
  if (drawn) {
    const shape = (): Shape => Shape.parse(drawn.drawing, { scale: drawn.scale, lenient: true });
    stencils.push({ key: "line", isInverse: drawn.inverse, shape });
  }
  if (box?.inverse && hasSlabs) {
    stencils.push({ key: JSON.stringify(box), isInverse: true, shape: () => Shape.fromPoints(cornersOf(box)) });
  }
  return stencils;
}

/** The clips that a coat needs at a moment. Undefined if it has none at any moment. */
export function maskOf({ slabs, stencil }: Dab, moment: Moment, scene: Scene): Mask | undefined {
  const { rectangleClip: own, drawingClip } = moment.home.clips;
  const { box: whole, pixel } = scene.screen;
  if (slabs.length === 0 && !stencil && !own && !drawingClip) return undefined;
  const stencils = lineStencils(moment, slabs.length > 0);
  if (stencil) stencils.push(stencil);
  const isOwn = own !== undefined && !(own.inverse && slabs.length > 0);
  const outer = isOwn ? own : whole;
  const box: Edges = { left: outer.left, top: outer.top, right: outer.right, bottom: outer.bottom };
  const matrix = lazy(() => matrixOf(moment, scene.screen));
  let isUpright = true;
  for (const { direction, from, to, isOpen } of slabs) {
    const backwards = { x: -direction.x, y: -direction.y };
    const isStartUpright = from === -Infinity || cutAt(box, from, direction, scene.body.ink(), matrix(), SLANT * pixel);
    const isEndUpright = to === Infinity || cutAt(box, -to, backwards, scene.body.ink(), matrix(), SLANT * pixel);
    if (!isOpen) isUpright &&= isStartUpright && isEndUpright;
  }
  const closed = slabs.filter(({ isOpen }) => !isOpen);
  const drawn = isUpright ? undefined : stencilOf(closed, scene, matrix());
  if (drawn) stencils.push(drawn);
  if (!isUpright && isOwn)
    stencils.push({ key: JSON.stringify(own), isInverse: false, shape: () => Shape.fromPoints(cornersOf(own)) });
  const hasRectangle = isUpright && (isOwn || closed.length > 0);
  const isInverse = isOwn && own.inverse;
  // In perspective an edge can run off to no end.
  const near = (value: number, most: number): number => clamp(value, -most, 2 * most);
  const rectangle = {
    left: near(box.left, whole.right),
    top: near(box.top, whole.bottom),
    right: near(box.right, whole.right),
    bottom: near(box.bottom, whole.bottom),
  };
  const isShut = closed.some(({ from, to }) => to <= from) || moment.pose.reveal === 0;
  const key = `${hasRectangle}${stencils.map((each) => `|${each.key}`).join("")}`;
  return { rectangle, hasRectangle, isInverse, stencils, key, isEmpty: isShut || (!isUpright && !drawn) };
}

/** The one drawn clip that does what some stencils do: "" for none, and undefined if they leave nothing to see. */
export function stencilTag(stencils: readonly Stencil[]): string | undefined {
  const shapesOf = (isInverse: boolean): Shape[] =>
    stencils.filter((each) => each.isInverse === isInverse).map((each) => each.shape());
  const [inside, ...alsoInside] = shapesOf(false);
  const outside = shapesOf(true);
  const spell = (shape: Shape): string => `(${CLIP_SCALE},${shape.toString({ decimals: 0, scale: CLIP_SCALE })})`;
  if (!inside) {
    const hidden = outside.length > 1 ? outside[0].union(outside.slice(1)) : outside[0];
    return hidden && !hidden.isEmpty() ? `\\iclip${spell(hidden)}` : "";
  }
  const common = alsoInside.reduce((shape, other) => shape.intersect(other), inside);
  const shown = outside.length > 0 ? common.difference(outside) : common;
  return shown.isEmpty() ? undefined : `\\clip${spell(shown)}`;
}
