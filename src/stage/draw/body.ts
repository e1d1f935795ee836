import type { Line } from "../../ass/line.ts";
import type { Piece } from "../../ass/piece.ts";
import { Ruby } from "../../ass/pieces.ts";
import { type Bounds, centerOf, type Point } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { oncePer } from "../../base/once-per.ts";
import { moveBounds } from "../../layout/rows.ts";
import type { Shape } from "../../shape/shape.ts";
import { forwardOf } from "./reading.ts";
import { slicesOf } from "./slices.ts";

/**
 * Something of one look that is drawn under one pose. Its coordinates count from its `pivot`. Bodies and jobs are
 * written out key by key: V8 gives each object that is spread and added to a type of its own, which slows all that reads it.
 */
export interface Body {
  /** The line that its events are made from. */
  readonly line: Line;
  /** The text whose tags give it its look and carry it along. A free shape has none. */
  readonly anchor: Piece | undefined;
  /** What it turns about, where the line's layout has that. */
  readonly pivot: Point;
  /** What its piece turns about, which differs for a shard or a letter of it. */
  readonly center: Point;
  /** Set if it is text, and so can be drawn as text. */
  readonly text: Piece | undefined;
  /** Whether it keeps its own angle and size, whatever its line's tags say. */
  readonly isUpright: boolean;
  /** The font's size. */
  readonly size: number;
  /** How far its furthest point is from the pivot, roughly. */
  readonly radius: number;
  readonly forward: Point;
  outline(): Shape;
  /** The ink that a wipe or a reveal runs across. */
  ink(): Bounds;
  /** The boxes that a gradient or a texture lies over. */
  boxes(): { readonly piece: Bounds; readonly line: Bounds };
}

const from = (box: Bounds, { x, y }: Point): Bounds => moveBounds(box, -x, -y);
const radiusOf = ({ left, top, right, bottom }: Bounds): number =>
  Math.hypot(Math.max(-left, right), Math.max(-top, bottom));

/** The box of some text's ink, in its layout. */
const inkOf = /* @__PURE__ */ oncePer((text: Piece | Line): Bounds => {
  const outline = text.outline();
  const { left, top, right, bottom, center, middle } = text;
  return outline.isEmpty() ? { left, top, right, bottom } : moveBounds(outline.bounds(), center, middle);
});

const slicesOnce = /* @__PURE__ */ oncePer(slicesOf);

/** The height of a piece's font. */
export const sizeOf = ({ styleref }: Piece | Line): number => (styleref.fontsize * styleref.scaleY) / 100;

type Frame = Pick<Body, "forward" | "ink" | "boxes">;

/** What all bodies that belong to a piece share. */
function framedBy(piece: Piece, pivot: Point): Frame {
  const forward = forwardOf(piece);
  const boxes = lazy(() => {
    const own = inkOf(piece);
    const row = piece instanceof Ruby ? own : inkOf(piece.line.rows[piece.rowI]);
    const level = forward.y === 0 ? { ...own, top: row.top, bottom: row.bottom } : own;
    const whole = inkOf(piece.line);
    // A reading lies outside its line's ink, and gets all of a fill that runs down the line.
    const line = piece instanceof Ruby && forward.y === 0 ? { ...whole, top: own.top, bottom: own.bottom } : whole;
    return { piece: from(level, pivot), line: from(line, pivot) };
  });
  return { forward, ink: lazy(() => from(inkOf(piece), pivot)), boxes };
}

/** Where some text stands, and what it belongs to. */
export interface TextPlace {
  /** What it turns about; its own centre by default. */
  readonly pivot?: Point;
  /** The piece that it is a part of, such as the syllable of a letter. */
  readonly within?: Piece;
}

/** A piece's text: one body, or more if its look changes midway. */
export function textBodies(piece: Piece, { pivot = centerOf(piece), within }: TextPlace = {}): Body[] {
  const { forward, ink, boxes } = framedBy(within ?? piece, pivot);
  return slicesOnce(piece).map((slice) => ({
    line: piece.line,
    pivot,
    forward,
    ink,
    boxes,
    anchor: slice,
    center: within ? centerOf(within) : pivot,
    text: slice,
    isUpright: false,
    size: sizeOf(slice),
    radius: radiusOf(from(slice, pivot)),
    outline: lazy(() => slice.outline().move(slice.center - pivot.x, slice.middle - pivot.y)),
  }));
}

/** A shape about its centre. Particles use one shape by the thousand. */
const centered = /* @__PURE__ */ oncePer((shape: Shape) => {
  const center = centerOf(shape.bounds());
  return { center, outline: shape.move(-center.x, -center.y), ink: from(shape.bounds(), center) };
});

/** Where a shape stands. */
export interface ShapePlace {
  readonly line: Line;
  /** The piece from whose centre it is measured. Without one, it is measured from the screen's corner. */
  readonly on?: Piece;
  /** Puts its pivot here, upright, whatever its coordinates are. */
  readonly at?: Point;
  /** What it turns about, in its own coordinates; its centre by default. */
  readonly origin?: Point;
  /** Whether it stands for some of the piece's text, and so shares the piece's gradient and wipe. */
  readonly isText?: boolean;
}

/** The stretch of a piece whose look a shape at some point of its layout takes. */
function sliceNear(piece: Piece, { x, y }: Point): Piece {
  const distance = ({ center, middle }: Piece): number => Math.hypot(center - x, middle - y);
  const [first = piece, ...rest] = slicesOnce(piece);
  return rest.reduce((nearest, slice) => (distance(slice) < distance(nearest) ? slice : nearest), first);
}

export function shapeBody(shape: Shape, { line, on, at, origin, isText }: ShapePlace): Body {
  const own = centered(shape);
  const turnsAbout = origin ?? own.center;
  const zero = on ? centerOf(on) : { x: 0, y: 0 };
  const pivot = { x: zero.x + (at ?? turnsAbout).x, y: zero.y + (at ?? turnsAbout).y };
  const ink = origin ? moveBounds(own.ink, own.center.x - origin.x, own.center.y - origin.y) : own.ink;
  const anchor = on && sliceNear(on, pivot);
  const frame: Frame =
    on && isText
      ? framedBy(on, pivot)
      : { forward: { x: 1, y: 0 }, ink: () => ink, boxes: () => ({ piece: ink, line: ink }) };
  const isMoved = origin !== undefined && (origin.x !== 0 || origin.y !== 0);
  return {
    line,
    pivot,
    forward: frame.forward,
    ink: frame.ink,
    boxes: frame.boxes,
    anchor,
    center: on ? zero : pivot,
    text: undefined,
    isUpright: at !== undefined,
    size: sizeOf(anchor ?? line),
    radius: radiusOf(ink),
    outline: lazy(() => (isMoved ? shape.move(-origin.x, -origin.y) : origin ? shape : own.outline)),
  };
}
