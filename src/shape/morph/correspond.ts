import { intervalOf } from "../search.ts";
import { cheapest } from "./assign.ts";
import type { Course, Stretch } from "./course.ts";

/** Places on two courses that belong together, ascending on both, once round. Between them the match is even. */
export interface Knots {
  readonly a: readonly number[];
  readonly b: readonly number[];
}

/** How much running different ways counts against lying far apart. Edges that run against each other twist. */
const DIRECTION_WEIGHT = 0.6;
/** The cost of matching one stretch with several, which keeps like contours in step. */
const STRETCH_COST = 0.6;
const PROBES = 24;
const [BOTH, ONLY_A, ONLY_B] = [0, 1, 2];

function mismatch(a: Stretch, b: Stretch): number {
  const turn = 1 - a.dx * b.dx - a.dy * b.dy;
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + DIRECTION_WEIGHT * turn * turn;
}

/** The stretches at even steps round a contour. */
function probesOf(stretches: readonly Stretch[]): Stretch[] {
  const probes: Stretch[] = [];
  for (const stretch of stretches) {
    while ((probes.length + 0.5) / PROBES < stretch.start + stretch.length) probes.push(stretch);
  }
  return probes;
}

/** The stretches at which to start: the best alike pair, near the turn of `b` that fits `a` best all round. */
function findStart({ stretches: a }: Course, { stretches: b }: Course): [a: number, b: number] {
  const probesA = probesOf(a);
  const probesB = probesOf(b);
  const startsB = b.map(({ start }) => start).concat(1);
  const shift = cheapest(PROBES, (by) => {
    let sum = 0;
    for (let k = 0; k < PROBES; k++) sum += mismatch(probesA[k], probesB[(k + by) % PROBES]);
    return sum;
  });
  let best: [number, number] = [0, 0];
  let least = Infinity;
  for (let i = 0; i < a.length; i++) {
    const near = intervalOf(startsB, (a[i].start + shift / PROBES) % 1) + b.length;
    for (let k = near - 3; k <= near + 3; k++) {
      const j = k % b.length;
      const cost = mismatch(a[i], b[j]) + mismatch(a[(i || a.length) - 1], b[(j || b.length) - 1]);
      if (cost >= least) continue;
      least = cost;
      best = [i, j];
    }
  }
  return best;
}

/** Dynamic time warping: for each pair of stretches, the last step of the cheapest way to reach it. */
function cheapestSteps(a: readonly Stretch[], b: readonly Stretch[]): Uint8Array {
  const steps = new Uint8Array(a.length * b.length);
  const totals = new Float64Array(b.length).fill(Infinity);
  for (let i = 0; i < a.length; i++) {
    const one = a[i];
    let diagonal = i === 0 ? 0 : Infinity;
    let left = Infinity;
    for (let j = 0; j < b.length; j++) {
      const other = b[j];
      const cost = mismatch(one, other);
      const both = diagonal + cost * (one.length + other.length);
      diagonal = totals[j];
      const onlyA = diagonal + (cost + STRETCH_COST) * one.length;
      const onlyB = left + (cost + STRETCH_COST) * other.length;
      const step = both <= onlyA && both <= onlyB ? BOTH : onlyA <= onlyB ? ONLY_A : ONLY_B;
      left = step === BOTH ? both : step === ONLY_A ? onlyA : onlyB;
      totals[j] = left;
      steps[i * b.length + j] = step;
    }
  }
  return steps;
}

/** Matches two closed contours so that points travel little and edges keep their direction. */
export function correspond(first: Course, second: Course): Knots {
  const [startA, startB] = findStart(first, second);
  const from = ({ stretches }: Course, start: number): Stretch[] =>
    stretches.slice(start).concat(stretches.slice(0, start));
  const [a, b] = [from(first, startA), from(second, startB)];
  const steps = cheapestSteps(a, b);
  const place = (stretches: Stretch[], i: number): number =>
    stretches[i].start + (stretches[i].start < stretches[0].start ? 1 : 0);
  const knots = { a: [a[0].start + 1], b: [b[0].start + 1] };
  for (let i = a.length - 1, j = b.length - 1; i >= 0 && j >= 0; ) {
    const step = steps[i * b.length + j];
    if (step === BOTH) {
      knots.a.push(place(a, i));
      knots.b.push(place(b, j));
    }
    if (step !== ONLY_B) i--;
    if (step !== ONLY_A) j--;
  }
  return { a: knots.a.reverse(), b: knots.b.reverse() };
}
