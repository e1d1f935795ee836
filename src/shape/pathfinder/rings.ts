import { KirafxError } from "../../base/error.ts";

/** A closed polygon as x, y pairs. Where it runs clockwise on screen, the winding inside it is +1. */
export type Ring = number[];

/** Whether a point is in the result, given whether it is in each of the two operands. */
export const OPERATIONS = {
  union: (a: boolean, b: boolean): boolean => a || b,
  intersect: (a: boolean, b: boolean): boolean => a && b,
  difference: (a: boolean, b: boolean): boolean => a && !b,
  xor: (a: boolean, b: boolean): boolean => a !== b,
};

export type Operation = keyof typeof OPERATIONS;

/** Two sets of rings and how to combine them. */
export interface Overlay {
  readonly subject: readonly Ring[];
  readonly clip: readonly Ring[];
  readonly operation: Operation;
  /** Which windings are inside. */
  readonly fill: "nonzero" | "positive";
}

/** More than twice as far as libass draws, and near enough for arithmetic to hold a thousandth of a pixel. */
const FARTHEST = 10_000_000;

/** A ring that is on average thinner than this, in pixels, is a sliver left by rounding. */
const THINNEST = 2e-5;

/** The largest coordinate, ignoring signs, and at least 1. Throws if it is too large to work with. */
export function magnitudeOf(rings: readonly Ring[]): number {
  let magnitude = 1;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const size = Math.abs(ring[i]);
      if (size <= magnitude) continue;
      if (!(size <= FARTHEST)) {
        const most = FARTHEST.toLocaleString("en");
        throw new KirafxError(`The coordinate ${ring[i]} is more than ${most} pixels from 0. Move or scale the shape`);
      }
      magnitude = size;
    }
  }
  return magnitude;
}

/** The same points in the opposite order. */
export function reversed(ring: Ring): Ring {
  const back: Ring = [];
  for (let i = ring.length - 2; i >= 0; i -= 2) back.push(ring[i], ring[i + 1]);
  return back;
}

/** Whether point b is within about a millionth of a pixel of the line through a and c, between them or not. */
function isStraight(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): boolean {
  const turn = (bx - ax) * (cy - by) - (by - ay) * (cx - bx);
  return Math.abs(turn) <= 1e-6 * (Math.abs(cx - ax) + Math.abs(cy - ay)) + 1e-14;
}

/** Drops, in place, the points that repeat, lie on a straight line or end a spike of no width. */
export function straighten(ring: Ring): void {
  // The points kept so far are a stack at the front of the ring. Each new point pops those that it makes needless.
  let end = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const x = ring[i];
    const y = ring[i + 1];
    while (end >= 4 && isStraight(ring[end - 4], ring[end - 3], ring[end - 2], ring[end - 1], x, y)) end -= 2;
    ring[end++] = x;
    ring[end++] = y;
  }
  // The same from both sides of the place where the ring closes.
  let start = 0;
  while (end - start >= 6) {
    const x = ring[start];
    const y = ring[start + 1];
    if (isStraight(ring[end - 4], ring[end - 3], ring[end - 2], ring[end - 1], x, y)) end -= 2;
    else if (isStraight(ring[end - 2], ring[end - 1], x, y, ring[start + 2], ring[start + 3])) start += 2;
    else break;
  }
  ring.length = end;
  if (start > 0) ring.splice(0, start);
}

/** The area inside a ring that does not cross itself, whichever way it runs. */
export function areaOf(ring: Ring): number {
  // The trapezoid formula, with heights taken from the first point to keep the products small.
  let twice = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    twice += (ring[j] - ring[i]) * (ring[j + 1] + ring[i + 1] - 2 * ring[1]);
  }
  return Math.abs(twice) / 2;
}

/** A thin ring's area is its thickness times half the way round it. */
function isThickEnough(ring: Ring): boolean {
  let length = 0;
  for (let i = 2; i < ring.length; i++) length += Math.abs(ring[i] - ring[i - 2]);
  return 2 * areaOf(ring) > THINNEST * length;
}

/** The rings without needless points and slivers. It changes the rings it is given. */
export function tidy(rings: Ring[]): Ring[] {
  for (const ring of rings) straighten(ring);
  return rings.filter(isThickEnough);
}
