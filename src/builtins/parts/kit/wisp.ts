// The shapes of smoke: a curling ribbon, and letters that have begun to drift apart.
import { type Point, type Random, Shape } from "kirafx";
import { dot } from "./ink-points.ts";

const STEPS = 22;

/** A ribbon that rises from (0, 0), wavers, and rolls up into a curl. It is pointed at both ends. */
export function wisp(length: number, width: number, random: Random): Shape {
  const side = random.sign();
  const curl = random.uniform(4, 7.5);
  const waver = random.uniform(0.45, 0.85);
  const left: Point[] = [];
  const right: Point[] = [];
  let x = 0;
  let y = 0;
  for (let i = 0; i <= STEPS; i++) {
    const way = i / STEPS;
    const heading = side * (waver * Math.cos(way * 7.5) + curl * way ** 4);
    // A sheet of smoke twists, and so looks now wide and now narrow.
    const half = (width / 2) * Math.sin(Math.PI * way) * (1 + 0.45 * Math.sin(way * 11 + curl));
    left.push({ x: x - half * Math.cos(heading), y: y - half * Math.sin(heading) });
    right.push({ x: x + half * Math.cos(heading), y: y + half * Math.sin(heading) });
    const stride = (length / STEPS) * (1.35 - 0.7 * way);
    x += stride * Math.sin(heading);
    y -= stride * Math.cos(heading);
  }
  return Shape.fromPoints([...left, ...right.reverse().slice(1, -1)]);
}

/** An outline as moving air leaves it: drawn out along `sky`, and wavering the more the higher it has come. */
export function drifted(outline: Shape, sky: Point, size: number, strength: number, random: Random): Shape {
  const across = { x: -sky.y, y: sky.x };
  const corners = outline.split(size / 9, size / 50);
  return corners.map((x, y) => {
    const height = dot({ x, y }, sky) / size;
    const place = dot({ x, y }, across) / size;
    const freedom = strength * size * Math.min(1.3, Math.max(0.2, height + 0.65));
    const aside = 0.2 * freedom * random.noise(place * 1.5, height * 4.5);
    const rise = freedom * (0.22 + 0.3 * random.noise(place * 4, height, 5));
    return [x + across.x * aside + sky.x * rise, y + across.y * aside + sky.y * rise];
  });
}
