import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds, Point } from "../base/geometry.ts";
import { Shape } from "../shape/shape.ts";
import { checkedPoint } from "./motion-path.ts";
import type { Random } from "./random.ts";

/**
 * Where particles are born: at a point, anywhere in a box (a syllable is one) or a shape, at one of some points
 * (pixels are such), or where a function of the milliseconds since the start and the progress from 0 to 1 says.
 */
export type ParticleSource = Point | Bounds | Shape | Iterable<Point> | ((time: number, progress: number) => Point);

type Birthplace = (i: number, random: Random, time: number, progress: number) => Point;

/** A function that places each of `count` particles, or undefined if the source has no room for any. */
export function birthplaceOf(source: ParticleSource, count: number, random: Random): Birthplace | undefined {
  const name = "The place of a particle";
  if (typeof source === "function") return (_, __, time, progress) => checkedPoint(source(time, progress), name);
  if (typeof source !== "object" || source === null) {
    throw new KirafxError(`Particles come from a point, box, Shape, list of points or function, not ${show(source)}`);
  }
  if (source instanceof Shape) {
    if (source.isEmpty() || source.area() === 0) return undefined;
    const points = source.pointsInside(count, { random });
    return (i) => points[i];
  }
  if (Symbol.iterator in source) {
    const points = [...source];
    return points.length > 0 ? (_, own) => checkedPoint(own.pick(points), name) : undefined;
  }
  if ("left" in source) {
    const [left, top, right, bottom] = [source.left, source.top, source.right, source.bottom].map((edge) =>
      finite(edge, "An edge of the box that particles come from"),
    );
    return (_, own) => ({ x: own.uniform(left, right), y: own.uniform(top, bottom) });
  }
  const point = checkedPoint(source, name);
  return () => point;
}
