import { finite, notNegative } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { lerp } from "../../base/number.ts";
import { foresee, spend } from "../../base/work.ts";
import type { Polyline } from "../flatten.ts";

/** A contour's points with the edge that closes it, and the distance along it to each. */
function withDistances({ points, closed }: Polyline): { points: number[]; distances: number[] } {
  const all = closed ? [...points, points[0], points[1]] : points;
  spend(5 * all.length);
  const distances = [0];
  for (let i = 2; i < all.length; i += 2) {
    distances.push(distances[i / 2 - 1] + Math.hypot(all[i] - all[i - 2], all[i + 1] - all[i - 1]));
  }
  return { points: all, distances };
}

/** The spans of a line `length` long that the pattern inks, when it starts at `start` (0 or less). */
function* inkedSpans(pattern: readonly number[], start: number, length: number): Generator<[number, number]> {
  for (let at = start, i = 0; at <= length; i = (i + 2) % pattern.length) {
    const from = Math.max(at, 0);
    const to = Math.min(at + pattern[i], length);
    const isDot = pattern[i] === 0 && at >= 0;
    if (from < to || isDot) yield [from, to];
    at += pattern[i] + pattern[i + 1];
  }
}

function dashesOf(contour: Polyline, pattern: readonly number[], start: number): Polyline[] {
  const { points, distances } = withDistances(contour);
  const length = distances[distances.length - 1];
  const spans = [...inkedSpans(pattern, start, length)];
  let edge = 0;
  /** Walks on to the distance `to` and adds the point there. A dash that has begun also gets the corners on the way. */
  const walkTo = (to: number, dash: number[]): void => {
    while (edge < distances.length - 2 && distances[edge + 1] < to) {
      edge++;
      if (dash.length > 0) dash.push(points[2 * edge], points[2 * edge + 1]);
    }
    const t = (to - distances[edge]) / (distances[edge + 1] - distances[edge] || 1);
    dash.push(lerp(points[2 * edge], points[2 * edge + 2], t), lerp(points[2 * edge + 1], points[2 * edge + 3], t));
  };
  const dashes = spans.map(([from, to]) => {
    const dash: number[] = [];
    walkTo(from, dash);
    walkTo(to, dash);
    return dash;
  });
  // A dash that runs through the start of a closed contour is one dash, with a join there and no caps.
  if (contour.closed && spans[0]?.[0] === 0 && spans[spans.length - 1][1] === length) {
    if (dashes.length === 1) return [contour];
    dashes[0] = dashes[dashes.length - 1].concat(dashes[0]);
    dashes.pop();
  }
  return dashes.map((dash) => ({ points: dash, closed: false }));
}

/**
 * Cuts contours into dashes by SVG's rules: an odd pattern is repeated, it starts anew on each contour, a dash of no
 * length is a dot, and a pattern of no length is a solid line.
 * @param dash Lengths of dash, gap, dash, gap and so on.
 * @param offset How far into the pattern each contour starts.
 * @param overlap How far apart two dashes can be and still cross once they are drawn. It only foretells the work.
 */
export function dashed(
  contours: Polyline[],
  dash: number | readonly number[],
  offset: number,
  overlap: number,
): Polyline[] {
  const lengths = [dash].flat().map((length) => notNegative(length, "A dash length"));
  const pattern = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  if (period === 0) return contours;
  const total = contours.reduce((sum, contour) => sum + (withDistances(contour).distances.at(-1) ?? 0), 0);
  const count = ((total / period) * pattern.length) / 2;
  checkLimit("samples", count, "Dashes");
  // Stroking the dashes will take far more work than cutting them: each crosses each neighbour that it overlaps twice.
  const neighbours = Math.min(overlap / period, count / contours.length / 2);
  foresee(count * (1000 + 480 * neighbours));
  // Each contour also walks the pattern from its beginning, up to the offset.
  spend(200 * count + contours.length * pattern.length);
  const start = -(((finite(offset, "dashOffset") % period) + period) % period);
  return contours.flatMap((contour) => dashesOf(contour, pattern, start));
}
