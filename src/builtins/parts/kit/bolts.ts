// The shapes of lightning. A straight line is made jagged by pushing its middle aside, then the middles of both halves.
import { type Point, type Random, Shape } from "kirafx";
import { lerp } from "./curves.ts";
import { taperedLine } from "./tapered-line.ts";

/** The most that a middle is pushed aside, against the length of its stretch. */
const ROUGHNESS = 0.24;

/** A jagged way from one point to another, in 2 to the power of `depth` stretches. */
function jagged(from: Point, to: Point, depth: number, random: Random, roughness = ROUGHNESS): Point[] {
  if (depth === 0) return [from, to];
  const push = random.sign() * random.uniform(0.3, 1) * roughness;
  const share = random.uniform(0.38, 0.62);
  const middle = {
    x: lerp(from.x, to.x, share) - (to.y - from.y) * push,
    y: lerp(from.y, to.y, share) + (to.x - from.x) * push,
  };
  return [...jagged(from, middle, depth - 1, random), ...jagged(middle, to, depth - 1, random).slice(1)];
}

/** A bolt that strikes (0, 0) from a point. It has a trunk, and forks that end in the air. */
export function boltFrom(sky: Point, width: number, forks: number, random: Random): { trunk: Shape; whole: Shape } {
  const way = jagged(sky, { x: 0, y: 0 }, 5, random, ROUGHNESS / 2);
  const trunk = taperedLine(way, (t) => width * Math.min(t * 3.5, 1.25 - t * 0.6));
  const branches = Array.from({ length: forks }, (_, i) => {
    const root = way[Math.round(lerp(6, 21, (i + random.next()) / forks))];
    const angle = Math.atan2(-sky.y, -sky.x) + (i % 2 ? 1 : -1) * random.uniform(0.45, 0.95);
    const length = Math.hypot(sky.x, sky.y) * random.uniform(0.25, 0.45);
    const tip = { x: root.x + length * Math.cos(angle), y: root.y + length * Math.sin(angle) };
    return taperedLine(jagged(root, tip, 3, random), (t) => width * 0.6 * (1 - t));
  });
  return { trunk, whole: Shape.concat([trunk, ...branches]) };
}

/** An arc that leaps from a point towards another, but no further than `longest`. */
export function arcBetween(from: Point, towards: Point, longest: number, width: number, random: Random): Shape {
  const share = Math.min(1, longest / (Math.hypot(towards.x - from.x, towards.y - from.y) || 1));
  const to = { x: lerp(from.x, towards.x, share), y: lerp(from.y, towards.y, share) };
  return taperedLine(jagged(from, to, 3, random, ROUGHNESS * 1.8), (t) => width * Math.sin(t * Math.PI) ** 0.5);
}
