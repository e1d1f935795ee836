import { spend } from "../../base/work.ts";
import { cheapest } from "./assign.ts";
import { type Course, DX, DY, FIELDS, LENGTH, START, X, Y } from "./course.ts";

/** Places on two courses that belong together, ascending on both, once round. Between them the match is even. */
export interface Knots {
  readonly a: Float64Array;
  readonly b: Float64Array;
}

/** How much running different ways counts against lying far apart. Edges that run against each other twist. */
const DIRECTION_WEIGHT = 0.6;
/** The cost of matching one stretch with several, which keeps contours in step. */
const STRETCH_COST = 0.6;
const PROBES = 24;
const BOTH = 0;
const ONLY_A = 1;
const ONLY_B = 2;

function mismatch(a: Float64Array, i: number, b: Float64Array, j: number): number {
  const turn = 1 - a[i + DX] * b[j + DX] - a[i + DY] * b[j + DY];
  return (a[i + X] - b[j + X]) ** 2 + (a[i + Y] - b[j + Y]) ** 2 + DIRECTION_WEIGHT * turn * turn;
}

/** The rows at even steps round a contour. */
function probesOf(rows: Float64Array): Int32Array {
  const probes = new Int32Array(PROBES);
  for (let k = 0, row = 0; k < PROBES; k++) {
    while (rows[row + FIELDS + START] < (k + 0.5) / PROBES) row += FIELDS;
    probes[k] = row;
  }
  return probes;
}

/** The fraction of a lap by which `b` must be ahead of `a` to fit it best all round. */
function bestLead(a: Float64Array, b: Float64Array): number {
  const probesA = probesOf(a);
  const probesB = probesOf(b);
  const steps = cheapest(PROBES, (by) => {
    let sum = 0;
    for (let k = 0; k < PROBES; k++) sum += mismatch(a, probesA[k], b, probesB[(k + by) % PROBES]);
    return sum;
  });
  return steps / PROBES;
}

/** The rows at which to start: the most alike pair among those about `lead` apart. */
function findStart(a: Float64Array, b: Float64Array, lead: number): [a: number, b: number] {
  const lapA = a.length / 2;
  const lapB = b.length / 2;
  const best: [number, number] = [0, 0];
  let least = Infinity;
  for (let i = 0, near = 0; i < lapA; i += FIELDS) {
    while (near + FIELDS < b.length && b[near + START] < a[i + START] + lead) near += FIELDS;
    for (let k = -4; k <= 4; k++) {
      const j = (near + k * FIELDS + 4 * lapB) % lapB;
      const cost = mismatch(a, i, b, j) + mismatch(a, i + lapA - FIELDS, b, j + lapB - FIELDS);
      if (cost >= least) continue;
      least = cost;
      best[0] = i;
      best[1] = j;
    }
  }
  return best;
}

/** Dynamic time warping: for each pair of stretches, the last step of the cheapest way to reach it. */
function cheapestSteps(a: Float64Array, b: Float64Array): Uint8Array {
  spend(4000 + 2 * (a.length / FIELDS) * (b.length / FIELDS));
  const steps = new Uint8Array((a.length / FIELDS) * (b.length / FIELDS));
  const totals = new Float64Array(b.length).fill(Infinity);
  for (let i = 0, cell = 0; i < a.length; i += FIELDS) {
    let diagonal = i === 0 ? 0 : Infinity;
    let left = Infinity;
    for (let j = 0; j < b.length; j += FIELDS) {
      const cost = mismatch(a, i, b, j);
      const both = diagonal + cost * (a[i + LENGTH] + b[j + LENGTH]);
      diagonal = totals[j];
      const onlyA = diagonal + (cost + STRETCH_COST) * a[i + LENGTH];
      const onlyB = left + (cost + STRETCH_COST) * b[j + LENGTH];
      left = Math.min(both, onlyA, onlyB);
      totals[j] = left;
      steps[cell++] = left === both ? BOTH : left === onlyA ? ONLY_A : ONLY_B;
    }
  }
  return steps;
}

/** Matches two closed contours so that points travel little and edges keep their direction. */
export function correspond({ stretches: first }: Course, { stretches: second }: Course): Knots {
  const start = findStart(first, second, bestLead(first, second));
  const a = first.subarray(start[0], start[0] + first.length / 2);
  const b = second.subarray(start[1], start[1] + second.length / 2);
  const steps = cheapestSteps(a, b);
  const columns = b.length / FIELDS;
  const onA = new Float64Array(columns + 1).fill(a[START] + 1);
  const onB = new Float64Array(columns + 1).fill(b[START] + 1);
  let knot = columns;
  for (let i = a.length / FIELDS - 1, j = columns - 1; i >= 0 && j >= 0; ) {
    const step = steps[i * columns + j];
    if (step === BOTH) {
      onA[--knot] = a[i * FIELDS + START];
      onB[knot] = b[j * FIELDS + START];
    }
    if (step !== ONLY_B) i--;
    if (step !== ONLY_A) j--;
  }
  return { a: onA.subarray(knot), b: onB.subarray(knot) };
}
