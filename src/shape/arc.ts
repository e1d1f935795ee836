import type { Point } from "../base/geometry.ts";
import type { PathBuilder } from "./path.ts";
import { sinCos } from "./projection.ts";

/** An ellipse: its centre, its radii, and how far it is turned clockwise, in degrees. */
export interface Ellipse extends Point {
  readonly rx: number;
  readonly ry: number;
  readonly tilt?: number;
}

/** The point at an angle, in degrees clockwise from the x axis, and `ahead` radii on along the tangent there. */
export function onEllipse({ x, y, rx, ry, tilt = 0 }: Ellipse, degrees: number, ahead = 0): [x: number, y: number] {
  const [sin, cos] = sinCos(degrees);
  const [sinTilt, cosTilt] = sinCos(tilt);
  const u = rx * (cos - ahead * sin);
  const v = ry * (sin + ahead * cos);
  return [x + u * cosTilt - v * sinTilt, y + u * sinTilt + v * cosTilt];
}

/** Adds an arc that starts at the pen. `end` replaces its computed last point. */
export function addArc(
  builder: PathBuilder,
  ellipse: Ellipse,
  from: number,
  sweep: number,
  end?: [number, number],
): void {
  // One cubic for a quarter turn is off by 0.03% of the radius, which would show on a large circle.
  const widest = Math.max(ellipse.rx, ellipse.ry) > 150 ? 45 : 90;
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / widest - 1e-9));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan((step * Math.PI) / 720);
  for (let i = 1; i <= count; i++) {
    const a = from + (i - 1) * step;
    const b = from + i * step;
    const to = (i === count && end) || onEllipse(ellipse, b);
    builder.cubicTo(...onEllipse(ellipse, a, handle), ...onEllipse(ellipse, b, -handle), ...to);
  }
}
