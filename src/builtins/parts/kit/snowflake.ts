import { type Point, type Random, Shape } from "kirafx";

/** A sixth of a turn: the angle between two arms, and between an arm and its barbs. */
const SIXTH = Math.PI / 3;
/** Half an arm's thickness, as a fraction of its length. */
const HALF = 0.045;

/** A flake about (0, 0). Its six arms are alike, and no two flakes are. */
export function snowflake(radius: number, random: Random): Shape {
  const barbs = [
    { at: random.uniform(0.36, 0.46), length: random.uniform(0.16, 0.3) },
    { at: random.uniform(0.66, 0.76), length: random.uniform(0.14, 0.24) },
  ];
  // One side of an arm that points right, from the centre outwards.
  const side = barbs.flatMap(({ at, length }) => [
    { x: at - HALF * 1.4, y: HALF },
    { x: at + length * Math.cos(SIXTH), y: HALF + length * Math.sin(SIXTH) },
    { x: at + HALF * 1.4, y: HALF },
  ]);
  const mirrored = side.map(({ x, y }) => ({ x, y: -y }));
  const crotch = { x: 0.16 * Math.cos(SIXTH / 2), y: 0.16 * Math.sin(SIXTH / 2) };
  const arm = [...mirrored, { x: 1, y: 0 }, ...side.reverse(), crotch];
  const turned = (_: unknown, i: number): Point[] =>
    arm.map(({ x, y }) => ({
      x: radius * (x * Math.cos(i * SIXTH) - y * Math.sin(i * SIXTH)),
      y: radius * (x * Math.sin(i * SIXTH) + y * Math.cos(i * SIXTH)),
    }));
  return Shape.fromPoints(Array.from({ length: 6 }, turned).flat());
}
