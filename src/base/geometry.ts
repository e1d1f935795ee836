/** A position in pixels; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An upright rectangle, by its edges. */
export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How far across and down a box the anchor of an `\an` value lies: 0, 0.5 or 1 each. */
export function anchorOf(alignment: number): Point {
  return { x: ((alignment - 1) % 3) / 2, y: 1 - Math.floor((alignment - 1) / 3) / 2 };
}

/** The point in the middle of a box. */
export function centerOf({ left, top, right, bottom }: Bounds): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** A box with a margin of `x` at its sides, and of `y` above and below. */
export function grown({ left, top, right, bottom }: Bounds, x: number, y = x): Bounds {
  return { left: left - x, top: top - y, right: right + x, bottom: bottom + y };
}

/** Whether two boxes have some area in common. */
export function overlaps(a: Bounds, b: Bounds): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

/** Four corners: top left, top right, bottom right, bottom left. */
export type Quad = readonly [Point, Point, Point, Point];

/** A box's corners, clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Bounds): Quad {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** The smallest box that holds some points. */
export function boundsAround(points: readonly Point[]): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/** A width and a height in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}
