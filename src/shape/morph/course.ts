import { cubicAt } from "../flatten.ts";
import { intervalOf, oncePer, runningTotals } from "../search.ts";
import { norm, roughLength, type Segment, sliceSegment } from "../segment.ts";

/** Contours are compared in about this many stretches, plus one for each corner, but never more than `MOST`. */
const FEWEST = 32;
const MOST = 160;

/** A short stretch of a contour, in a space where the contour has its centre at (0, 0) and a radius of 1. */
export interface Stretch {
  /** Where it starts, as a share of the contour's length, and how long it is. */
  readonly start: number;
  readonly length: number;
  /** Its first point. */
  readonly x: number;
  readonly y: number;
  /** Its direction, of length 1. */
  readonly dx: number;
  readonly dy: number;
}

/** A contour whose places are named by shares of its length. Past 1 they go round again. */
export class Course {
  readonly segments: readonly Segment[];
  /** Where each segment starts, and then 1. */
  readonly joints: readonly number[];
  readonly stretches: readonly Stretch[];

  constructor(segments: readonly Segment[]) {
    const totals = runningTotals(segments.map(roughLength));
    this.segments = segments;
    this.joints = totals.map((total) => total / totals[segments.length]);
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
  private marks(): number[] {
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
    return marks;
  }

  private measure(marks: readonly number[]): Stretch[] {
    const points = marks.map((start, k) => {
      const i = intervalOf(this.joints, start);
      const { c } = this.segments[i];
      const t = this.timeIn(i, start);
      return { start, length: (marks[k + 1] ?? 1) - start, x: cubicAt(c, 0, t), y: cubicAt(c, 1, t), dx: 0, dy: 0 };
    });
    const weight = (k: number): number => (points[k].length + points[(k || points.length) - 1].length) / 2;
    const centreX = points.reduce((sum, { x }, k) => sum + x * weight(k), 0);
    const centreY = points.reduce((sum, { y }, k) => sum + y * weight(k), 0);
    const spread = points.reduce((sum, { x, y }, k) => sum + ((x - centreX) ** 2 + (y - centreY) ** 2) * weight(k), 0);
    const scale = 1 / (Math.sqrt(spread) || 1);
    for (const point of points) {
      point.x = (point.x - centreX) * scale;
      point.y = (point.y - centreY) * scale;
    }
    points.forEach((point, k) => {
      const next = points[(k + 1) % points.length];
      const chord = norm(next.x - point.x, next.y - point.y) || 1;
      point.dx = (next.x - point.x) / chord;
      point.dy = (next.y - point.y) / chord;
    });
    return points;
  }
}

export const courseOf = oncePer((segments: readonly Segment[]) => new Course(segments));
