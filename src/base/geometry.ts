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
