import { addArc } from "../arc.ts";
import type { PathBuilder } from "../path.ts";
import { sinCos } from "../projection.ts";

const degreesOf = (x: number, y: number): number => (Math.atan2(y, x) * 180) / Math.PI;

/** Adds SVG's `A` command: an arc from the pen to a point, on the ellipse and side that its flags choose. */
export function addSvgArc(builder: PathBuilder, [radiusX, radiusY, tilt, large, clockwise, x, y]: number[]): void {
  if (x === builder.x && y === builder.y) return;
  // Half the chord, in the space where the ellipse is the unit circle.
  const [sin, cos] = sinCos(tilt);
  const dx = (x - builder.x) / 2;
  const dy = (y - builder.y) / 2;
  const wide = (dx * cos + dy * sin) / Math.abs(radiusX);
  const tall = (dy * cos - dx * sin) / Math.abs(radiusY);
  const reach = Math.hypot(wide, tall);
  if (!(reach > 1e-9 && reach < Infinity)) return void builder.lineTo(x, y);
  // Radii too small to span the chord grow until they do.
  const grow = Math.max(1, reach);
  const u = wide / grow;
  const v = tall / grow;
  const rx = Math.abs(radiusX) * grow;
  const ry = Math.abs(radiusY) * grow;
  const side = (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, (grow / reach) ** 2 - 1));
  const centreU = -v * side;
  const centreV = u * side;
  const from = degreesOf(-u - centreU, -v - centreV);
  const turn = (degreesOf(u - centreU, v - centreV) - from + 360) % 360;
  const centre = {
    x: builder.x + dx + centreU * rx * cos - centreV * ry * sin,
    y: builder.y + dy + centreU * rx * sin + centreV * ry * cos,
  };
  addArc(builder, { ...centre, rx, ry, tilt }, from, clockwise ? turn : turn - 360, [x, y]);
}
