import { finite, notNegative, wholeNumber } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { type Path, PathBuilder } from "../path.ts";
import { alignPath } from "../place.ts";
import { sinCos } from "../projection.ts";
import { roundCorners } from "../refine/round-corners.ts";

export function rectangle(width: number, height: number, radius: number): Path {
  const corners = [0, 0, finite(width, "width"), 0, width, finite(height, "height"), 0, height];
  return roundCorners(new PathBuilder().polygon(corners).build(), radius);
}

export function triangle(width: number, height: number): Path {
  return new PathBuilder().polygon([finite(width, "width") / 2, 0, width, finite(height, "height"), 0, height]).build();
}

/** `count` points round (0, 0), clockwise from `first` degrees past twelve o'clock, taking `radii` in turn. */
function around(count: number, radii: readonly number[], first = 0): number[] {
  checkLimit("drawingPoints", count, "Points in the shape");
  spend(25 * count);
  const points: number[] = [];
  for (let i = 0; i < count; i++) {
    const [sin, cos] = sinCos(first + (360 * i) / count);
    points.push(sin * radii[i % radii.length], -cos * radii[i % radii.length]);
  }
  return points;
}

const centred = (builder: PathBuilder): Path => alignPath(builder.close().build(), 5, 5);

export function polygon(edges: number, sideLength: number): Path {
  const radius = notNegative(sideLength, "sideLength") / (2 * Math.sin(Math.PI / wholeNumber(edges, "edges", 3)));
  return centred(new PathBuilder().polygon(around(edges, [radius], 180 + 180 / edges)));
}

function spikes(tips: number, innerRadius: number, outerRadius: number): number[] {
  const radii = [notNegative(outerRadius, "outerRadius"), notNegative(innerRadius, "innerRadius")];
  return around(2 * wholeNumber(tips, "tips", 2), radii);
}

export function star(tips: number, innerRadius: number, outerRadius: number): Path {
  return centred(new PathBuilder().polygon(spikes(tips, innerRadius, outerRadius)));
}

export function glance(tips: number, innerRadius: number, outerRadius: number): Path {
  const p = spikes(tips, innerRadius, outerRadius);
  const builder = new PathBuilder().moveTo(p[0], p[1]);
  for (let i = 2; i < p.length; i += 4) {
    builder.cubicTo(p[i], p[i + 1], p[i], p[i + 1], p[(i + 2) % p.length], p[(i + 3) % p.length]);
  }
  return centred(builder);
}
