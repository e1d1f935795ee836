// Melts one shape into another.
//
// Goal: in-betweens that are smooth, never cross themselves, and open and close their holes gently.
// Method: both shapes are stretched to one box between their own, and their distance fields are blended there. A plain
// blend loses whatever the two do not share, thin strokes above all. So the outline is taken at the level that gives it
// an area between theirs, and a little more midway, where the field is also blurred to round it like a liquid.
// Edge cases: a shape with no area, such as a bare line, has a field like any other, and shrinks to nothing.
import { Shape } from "kirafx";
import { arc, clamp, lerp } from "./curves.ts";
import { type Field, fieldOf, type Grid, gridOver, sample } from "./distance-field.ts";
import { levelOutline } from "./level-outline.ts";

/** A shape about the centre of its box, ready to melt. */
export interface Form {
  readonly shape: Shape;
  readonly field: Field;
  readonly width: number;
  readonly height: number;
  /** The share of its box that it fills. */
  readonly cover: number;
  /** The mean distance to its edge within its box. That of a plain shape is far greater than that of a busy one. */
  readonly depth: number;
}

/** The grid's step, the room round a shape and how far an outline may stray, as fractions of the text's size. */
const STEP = 1 / 56;
const MARGIN = 0.12;
const TOLERANCE = 1 / 230;
/** Midway, the thinnest of shapes fills this share more of its box. A bold one hardly swells, or its holes would shut. */
const SWELL = 0.3;
/** A level is looked for in this many bins, within this many times a form's depth from its edge. */
const BINS = 400;
const DEEPEST = 4;

/** Prepares a shape that lies about (0, 0), for text of some size. */
export function formOf(shape: Shape, size: number): Form {
  const { left, top, right, bottom } = shape.bounds();
  const width = Math.max(right - left, size * STEP);
  const height = Math.max(bottom - top, size * STEP);
  const field = fieldOf(shape, size * MARGIN, size * STEP);
  const distances = sample(field, gridOver({ left, top, right, bottom }, 0, size * STEP * 2));
  const depth = distances.reduce((sum, distance) => sum + Math.abs(distance), 0) / distances.length;
  return { shape, field, width, height, depth, cover: shape.area() / (width * height) };
}

/** Evens each value out with its neighbours, across and then down. `amount` is at most 1, and `before` is scratch room. */
function blur(values: Float32Array, { columns }: Grid, amount: number, before: Float32Array): void {
  for (const offset of [1, columns]) {
    before.set(values);
    for (let at = offset; at < values.length - offset; at++) {
      values[at] += (amount * (before[at - offset] + before[at + offset] - 2 * before[at])) / 3;
    }
  }
}

/** The level that `count` of some values lie below. They are tallied in bins, which is far quicker than sorting them. */
function levelBelow(values: Float32Array, count: number): number {
  const width = (2 * DEEPEST) / BINS;
  const tally = new Uint32Array(BINS);
  for (let at = 0; at < values.length; at++) tally[clamp(Math.floor((values[at] + DEEPEST) / width), 0, BINS - 1)]++;
  let bin = 0;
  let left = count;
  while (bin < BINS - 1 && tally[bin] < left) left -= tally[bin++];
  return (bin + left / Math.max(1, tally[bin])) * width - DEEPEST;
}

/** A form's field, stretched to a box. It counts in its own depth, so that neither of two forms outweighs the other. */
function stretched({ field, width, height, depth }: Form, toWidth: number, toHeight: number): Field {
  const across = width / toWidth;
  const down = height / toHeight;
  return (x, y) => field(x * across, y * down) / depth;
}

/** The shape a fraction `t` of the way from one form to another, about (0, 0). */
export function melt(from: Form, to: Form, t: number, size: number): Shape {
  if (t <= 0) return from.shape;
  if (t >= 1) return to.shape;
  const width = lerp(from.width, to.width, t);
  const height = lerp(from.height, to.height, t);
  const box = { left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2 };
  const grid = gridOver(box, size * MARGIN * 0.7, size * STEP);
  const first = stretched(from, width, height);
  const second = stretched(to, width, height);
  const values = sample((x, y) => lerp(first(x, y), second(x, y), t), grid);
  const scratch = new Float32Array(values.length);
  for (let passes = 5 * arc(t) ** 2; passes > 0; passes--) blur(values, grid, Math.min(1, passes), scratch);

  const cover = lerp(from.cover, to.cover, t);
  const area = (cover + (1 - cover) ** 3 * SWELL * arc(t)) * width * height;
  const level = levelBelow(values, area / grid.step ** 2);
  return area > 0 ? levelOutline(values, grid, level, size * TOLERANCE) : Shape.EMPTY;
}
