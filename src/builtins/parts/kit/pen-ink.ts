import { type Point, Shape } from "kirafx";

/** A point of a pen's way, and whether the pen was lifted to get there. */
export interface Step extends Point {
  readonly isLift: boolean;
}

/** A stretch of a pen's way: where it begins and ends, and its ink. */
export interface Dab {
  readonly from: Point;
  readonly to: Point;
  readonly ink: Shape;
}

/** The strokes of a way, of two points or more each. Every third step is enough. */
function strokesOf(steps: readonly Step[]): Point[][] {
  const strokes: Point[][] = [];
  steps.forEach(({ x, y, isLift }, i) => {
    const isStart = isLift || i === 0;
    const isEnd = i === steps.length - 1 || steps[i + 1].isLift;
    if (isStart) strokes.push([]);
    const stroke = strokes[strokes.length - 1];
    if (isStart || isEnd || i % 3 === 0) stroke.push({ x, y });
    // A line with no length, such as the dot of an i, would get no width.
    if (isStart && isEnd) stroke.push({ x: x + 0.25, y: y + 0.25 });
  });
  return strokes;
}

/** A pen's way as a shape with no inside: each stroke goes there and back, and a border gives it its width. */
export function hairlineOf(way: readonly Step[]): Shape {
  const thereAndBack = (stroke: Point[]): Shape => Shape.fromPoints([...stroke, ...stroke.slice(1, -1).reverse()]);
  return Shape.concat(strokesOf(way).map(thereAndBack));
}

/** Cuts a way into `count` equal stretches, each inked by a round pen of some width. */
export function dabsOf(way: readonly Step[], count: number, width: number): Dab[] {
  const reached = (i: number): number => Math.round(((way.length - 1) * i) / count);
  return Array.from({ length: way.length > 0 ? count : 0 }, (_, i) => {
    const steps = way.slice(reached(i), reached(i + 1) + 1);
    const lines = Shape.concat(strokesOf(steps).map((stroke) => Shape.fromPoints(stroke, { closed: false })));
    const ink = lines.stroke(width, { cap: "round", join: "round", tolerance: width / 30 });
    return { from: steps[0], to: steps[steps.length - 1], ink };
  });
}
