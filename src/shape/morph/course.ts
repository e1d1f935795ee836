import { oncePer } from "../../base/once-per.ts";
import { intervalOf, runningTotals } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { cubicAt } from "../flatten.ts";
import { norm, roughLength, type Segment, sliceSegment } from "../segment.ts";

/** Contours are compared in about this many stretches, plus one for each corner, but never more than `MOST`. */
const FEWEST = 24;
const MOST = 160;

/**
 * A stretch is a row of `FIELDS` numbers: where it starts and how long it is, as fractions of the contour's length,
 * then its first point and its direction, in a space where the contour has its centre at (0, 0) and a radius of 1.
 */
export const START = 0;
export const LENGTH = 1;
export const X = 2;
export const Y = 3;
export const DX = 4;
export const DY = 5;
export const FIELDS = 6;

/** Moves and scales points, in place, to a centre of (0, 0) and a mean radius of 1. Edges weigh as `lengths` say. */
function normalise(p: Float64Array, lengths: Float64Array): void {
  let x = 0;
  let y = 0;
  let squares = 0;
  for (let k = 0; k < lengths.length; k++) {
    const middleX = (p[2 * k] + p[2 * k + 2]) / 2 - p[0];
    const middleY = (p[2 * k + 1] + p[2 * k + 3]) / 2 - p[1];
    x += middleX * lengths[k];
    y += middleY * lengths[k];
    squares += (middleX * middleX + middleY * middleY) * lengths[k];
  }
  const radius = Math.sqrt(squares - x * x - y * y) || 1;
  x += p[0];
  y += p[1];
  for (let i = 0; i < p.length; i++) p[i] = (p[i] - (i & 1 ? y : x)) / radius;
}

/** A contour whose places are named by fractions of its length. Past 1 they go round again. */
export class Course {
  readonly segments: readonly Segment[];
  /** Where each segment starts, and then 1. */
  readonly joints: Float64Array;
  /** Twice round, so that one lap can be read from any of them. */
  readonly stretches: Float64Array;

  constructor(segments: readonly Segment[]) {
    spend(1500 + 20 * segments.length);
    const totals = runningTotals(segments.map(roughLength));
    this.segments = segments;
    this.joints = new Float64Array(totals).map((total) => total / totals[segments.length]);
    this.stretches = this.measure(this.marks());
  }

  /** The part between two places with no joint between them. */
  part(from: number, to: number): Segment {
    const lap = Math.floor((from + to) / 2);
    const i = intervalOf(this.joints, (from + to) / 2 - lap);
    return sliceSegment(this.segments[i], this.timeIn(i, from - lap), this.timeIn(i, to - lap));
  }

  private timeIn(i: number, place: number): number {
    const t = (place - this.joints[i]) / (this.joints[i + 1] - this.joints[i]);
    return t > 1 - 1e-9 ? 1 : t > 1e-9 ? t : 0;
  }

  /** Where stretches start: at the joints, and evenly along long segments. */
  private marks(): Float64Array {
    const marks: number[] = [];
    const least = this.segments.length > MOST - FEWEST ? 1 / MOST : 1e-9;
    for (let i = 0; i < this.segments.length; i++) {
      const length = this.joints[i + 1] - this.joints[i];
      const count = Math.ceil(length * FEWEST - 1e-6) || 1;
      for (let k = 0; k < count; k++) {
        const mark = this.joints[i] + (length * k) / count;
        if (marks.length === 0 || (mark - marks[marks.length - 1] >= least && mark < 1 - 1e-9)) marks.push(mark);
      }
    }
    return new Float64Array(marks);
  }

  private measure(marks: Float64Array): Float64Array {
    const count = marks.length;
    const p = new Float64Array(2 * count + 2);
    for (let k = 0; k <= count; k++) {
      const i = intervalOf(this.joints, marks[k % count]);
      const t = this.timeIn(i, marks[k % count]);
      p[2 * k] = cubicAt(this.segments[i].c, 0, t);
      p[2 * k + 1] = cubicAt(this.segments[i].c, 1, t);
    }
    const lengths = marks.map((start, k) => (k + 1 < count ? marks[k + 1] : 1) - start);
    normalise(p, lengths);
    const rows = new Float64Array(2 * count * FIELDS);
    for (let k = 0, row = 0; k < count; k++, row += FIELDS) {
      const dx = p[2 * k + 2] - p[2 * k];
      const dy = p[2 * k + 3] - p[2 * k + 1];
      const chord = norm(dx, dy) || 1;
      rows[row + START] = marks[k];
      rows[row + LENGTH] = lengths[k];
      rows[row + X] = p[2 * k];
      rows[row + Y] = p[2 * k + 1];
      rows[row + DX] = dx / chord;
      rows[row + DY] = dy / chord;
    }
    rows.copyWithin(count * FIELDS, 0, count * FIELDS);
    for (let row = count * FIELDS; row < rows.length; row += FIELDS) rows[row + START]++;
    return rows;
  }
}

export const courseOf = oncePer((segments: readonly Segment[]) => new Course(segments));
