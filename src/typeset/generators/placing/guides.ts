import { Refusal } from "../../../ass/tools/tool-run.ts";
import type { Point } from "../../../base/geometry.ts";
import type { OutlinePoint } from "../../../shape/measure/track.ts";
import { sinCos } from "../../../shape/projection.ts";
import { Shape } from "../../../shape/shape.ts";

/** The course of one row's baseline. */
export interface Rail {
  /** Where along it the text's anchor goes. */
  readonly anchor: number;
  at(distance: number): Point;
}

/** A course for text: the rail that runs `depth` pixels below it, as the text stands. */
export type Guide = (depth: number) => Rail;

/** A circle with its anchor at an angle, anticlockwise from the top. Text stands on it, or with `isInside`, in it. */
export function circleGuide(center: Point, radius: number, angle: number, isInside: boolean): Guide {
  const way = isInside ? -1 : 1;
  return (depth) => {
    const own = radius - way * depth;
    if (own <= 0) throw new Refusal("its rows do not fit in the circle. Raise the radius");
    const at = (distance: number): Point => {
      const [sin, cos] = sinCos(angle - (way * distance * 180) / (Math.PI * own));
      return { x: center.x - own * sin, y: center.y - own * cos };
    };
    return { anchor: 0, at };
  };
}

const SAMPLE_GAP = 2;
const MOST_SAMPLES = 5000;

/** A path with its anchor at a share of its length. Past its ends it goes straight on, unless it is a loop. */
export function pathGuide(path: Shape, share: number): Guide {
  const length = path.length();
  if (!(length > 0)) throw new Refusal("its path has no length");
  const count = Math.min(MOST_SAMPLES, Math.ceil(length / SAMPLE_GAP));
  const samples = Array.from({ length: count + 1 }, (_, i) => path.pointAt((length * i) / count));
  const closed = Math.hypot(samples[0].x - samples[count].x, samples[0].y - samples[count].y) < 1e-3;
  const beside = ({ x, y, tangent }: OutlinePoint, along: number, depth: number): Point => ({
    x: x + tangent.x * along - tangent.y * depth,
    y: y + tangent.y * along + tangent.x * depth,
  });
  return (depth) => {
    const rail = Shape.fromPoints(
      samples.map((point) => beside(point, 0, depth)),
      { closed },
    );
    const own = rail.length();
    const at = (distance: number): Point =>
      beside(rail.pointAt(distance), closed ? 0 : Math.min(0, distance) + Math.max(0, distance - own), 0);
    return { anchor: share * own, at };
  };
}
