import { finite, notNegative } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { clamp } from "../../base/number.ts";
import { addArc, type Ellipse, onEllipse } from "../arc.ts";
import { type Path, PathBuilder } from "../path.ts";

/** The angle of twelve o'clock. */
const TOP = -90;

function addLoop(builder: PathBuilder, ellipse: Ellipse, sweep: number): PathBuilder {
  addArc(builder.moveTo(...onEllipse(ellipse, TOP)), ellipse, TOP, sweep);
  return builder.close();
}

export function ellipse(width: number, height: number): Path {
  const rx = notNegative(width, "width") / 2;
  const ry = notNegative(height, "height") / 2;
  return addLoop(new PathBuilder(), { x: rx, y: ry, rx, ry }, 360).build();
}

function circles(outerRadius: number, innerRadius: number): Ellipse[] {
  if (notNegative(outerRadius, "outerRadius") < notNegative(innerRadius, "innerRadius")) {
    throw new KirafxError(
      `The outer radius comes first, and ${outerRadius} is less than the inner one, ${innerRadius}`,
    );
  }
  return [outerRadius, innerRadius].map((radius) => ({ x: outerRadius, y: outerRadius, rx: radius, ry: radius }));
}

export function ring(outerRadius: number, innerRadius: number): Path {
  const [outer, inner] = circles(outerRadius, innerRadius);
  const builder = addLoop(new PathBuilder(), outer, 360);
  return (innerRadius > 0 ? addLoop(builder, inner, -360) : builder).build();
}

export function arc(outerRadius: number, innerRadius: number, from: number, to: number): Path {
  const [outer, inner] = circles(outerRadius, innerRadius);
  const sweep = clamp(finite(to, "to") - finite(from, "from"), -360, 360);
  if (Math.abs(sweep) === 360 && innerRadius < outerRadius) return ring(outerRadius, innerRadius);
  const start = TOP + from;
  const builder = new PathBuilder().moveTo(...onEllipse(outer, start));
  addArc(builder, outer, start, sweep);
  if (innerRadius === outerRadius) return builder.build();
  builder.lineTo(...onEllipse(inner, start + sweep));
  if (innerRadius > 0) addArc(builder, inner, start + sweep, -sweep);
  return builder.close().build();
}

export function heart(size: number, offset: number): Path {
  const k = notNegative(size, "size") / 100;
  const dip = 22 * k + finite(offset, "offset");
  return new PathBuilder()
    .moveTo(50 * k, dip)
    .cubicTo(54 * k, 9 * k, 63 * k, 0, 75 * k, 0)
    .cubicTo(90 * k, 0, size, 13 * k, size, 31 * k)
    .cubicTo(size, 60 * k, 70 * k, 78 * k, 50 * k, size)
    .cubicTo(30 * k, 78 * k, 0, 60 * k, 0, 31 * k)
    .cubicTo(0, 13 * k, 10 * k, 0, 25 * k, 0)
    .cubicTo(37 * k, 0, 46 * k, 9 * k, 50 * k, dip)
    .close()
    .build();
}
