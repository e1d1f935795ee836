import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { intervalOf } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { CLOSE, CUBIC, LINE, MOVE, type Path } from "../path.ts";
import type { Segment } from "../segment.ts";
import type { Knots } from "./correspond.ts";
import type { Course } from "./course.ts";

/** The joints of one course, as places on the axis that counts knots. */
function jointsAlong({ joints }: Course, knots: Float64Array): Float64Array {
  return joints.slice(0, -1).map((joint) => {
    const place = joint < knots[0] ? joint + 1 : joint;
    const k = intervalOf(knots, place);
    return k + (place - knots[k]) / (knots[k + 1] - knots[k]);
  });
}

function placeAt(knots: Float64Array, along: number): number {
  const k = Math.min(knots.length - 2, Math.floor(along));
  return lerp(knots[k], knots[k + 1], along - k);
}

function partOf(course: Course, knots: Float64Array, from: number, to: number): Segment {
  return course.part(placeAt(knots, from), placeAt(knots, to));
}

/** Contours with the same verbs at the start and at the end of a morph, so that a frame is a mix of two arrays. */
export class Tween {
  private readonly verbs: number[] = [];
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private typedVerbs: Uint8Array | undefined;

  /** Adds a contour that changes from `a` into `b`. Each is cut where the other has a joint. */
  addPair(a: Course, b: Course, knots: Knots, closed: boolean): void {
    const last = knots.a.length - 1;
    const cuts = new Float64Array(a.segments.length + b.segments.length + 1).fill(last);
    cuts.set(jointsAlong(a, knots.a));
    cuts.set(jointsAlong(b, knots.b), a.segments.length);
    cuts.sort();
    let done = 0;
    for (const cut of cuts) {
      if (cut - done < 1e-7) continue;
      this.addSegment(partOf(a, knots.a, done, cut), partOf(b, knots.b, done, cut), done === 0);
      done = cut;
    }
    if (closed) this.verbs.push(CLOSE);
  }

  /** Adds a contour that grows out of `seed`, or shrinks into it. */
  addLone(segments: readonly Segment[], seed: Point, grows: boolean): void {
    const { x, y } = seed;
    const point: Segment = { c: [x, y, x, y, x, y, x, y], straight: true };
    for (const [i, segment] of segments.entries())
      this.addSegment(grows ? point : segment, grows ? segment : point, i === 0);
    this.verbs.push(CLOSE);
  }

  /** Where `point`, beside the contours so far at one end of the morph, lies beside them at the other. */
  carry(point: Point, fromEnd: boolean): Point {
    const [here, there] = fromEnd ? [this.to, this.from] : [this.from, this.to];
    spend(here.length);
    let x = 0;
    let y = 0;
    let total = 0;
    for (let i = 0, j = here.length - 2; i < here.length; j = i, i += 2) {
      const gap = ((here[i] + here[j]) / 2 - point.x) ** 2 + ((here[i + 1] + here[j + 1]) / 2 - point.y) ** 2;
      const weight = (Math.abs(here[i] - here[j]) + Math.abs(here[i + 1] - here[j + 1])) / (gap + 1e-9);
      x += (weight * (there[i] + there[j])) / 2;
      y += (weight * (there[i + 1] + there[j + 1])) / 2;
      total += weight;
    }
    return { x: x / total, y: y / total };
  }

  at(t: number): Path {
    const { from, to } = this;
    const coords = new Float64Array(from.length);
    for (let i = 0; i < coords.length; i++) coords[i] = from[i] + (to[i] - from[i]) * t;
    this.typedVerbs ??= Uint8Array.from(this.verbs);
    return { verbs: this.typedVerbs, coords };
  }

  private addSegment(a: Segment, b: Segment, starts: boolean): void {
    spend(100);
    const straight = a.straight && b.straight;
    if (starts) this.verbs.push(MOVE);
    this.verbs.push(straight ? LINE : CUBIC);
    for (let k = starts ? 0 : 2; k < 8; k++) {
      if (straight && k >= 2 && k < 6) continue;
      this.from.push(a.c[k]);
      this.to.push(b.c[k]);
    }
  }
}
