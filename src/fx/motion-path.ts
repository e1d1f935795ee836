import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import { clamp } from "../base/number.ts";
import { trackOf } from "../shape/measure/track.ts";
import { Shape } from "../shape/shape.ts";

/**
 * A way for a line to go: along a shape's outline at an even speed, smoothly through points at even intervals, or
 * by a function of the milliseconds since the start and the progress from 0 to 1.
 */
export type MotionPath = Shape | readonly Point[] | ((time: number, progress: number) => Point);

type Motion = (time: number, progress: number) => Point;

export function checkedPoint(point: Point, name: string): Point {
  if (typeof point !== "object" || point === null)
    throw new KirafxError(`${name} must be { x, y }, not ${show(point)}`);
  return { x: finite(point.x, name), y: finite(point.y, name) };
}

/** A Catmull-Rom spline. It runs on straight past its ends, for easings that overshoot. */
function through(points: readonly Point[]): Motion {
  const last = points.length - 1;
  const along = (axis: "x" | "y", place: number): number => {
    const i = clamp(Math.floor(place), 0, last - 1);
    const a = points[i][axis];
    const b = points[i + 1][axis];
    const t = place - i;
    if (t < 0 || t > 1) return a + (b - a) * t;
    const leaving = i === 0 ? 0 : (b - points[i - 1][axis]) / 2 - (b - a);
    const arriving = i + 1 === last ? 0 : (points[i + 2][axis] - a) / 2 - (b - a);
    return a + (b - a) * t + t * (1 - t) * (leaving * (1 - t) - arriving * t);
  };
  return (_, progress) => (last === 0 ? points[0] : { x: along("x", progress * last), y: along("y", progress * last) });
}

function alongOutline(shape: Shape): Motion {
  const track = trackOf(shape.path);
  return (_, progress) => {
    const distance = progress * track.length;
    const { x, y, tangent } = track.at(distance);
    const beyond = track.loops ? 0 : distance - clamp(distance, 0, track.length);
    return { x: x + tangent.x * beyond, y: y + tangent.y * beyond };
  };
}

/** Any kind of path as a function. */
export function motionOf(path: MotionPath): Motion {
  if (typeof path === "function") return (time, progress) => checkedPoint(path(time, progress), "A path's position");
  if (path instanceof Shape) return alongOutline(path);
  if (Array.isArray(path) && path.length > 0)
    return through(path.map((point) => checkedPoint(point, "A path's point")));
  throw new KirafxError(`A path is a Shape, a list of points or a function of time, not ${show(path)}`);
}
