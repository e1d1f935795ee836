import { type Path, PathBuilder } from "../../shape/path.ts";
import type { Contour, GlyphPoint } from "./contour.ts";

const middle = (a: GlyphPoint, b: GlyphPoint): GlyphPoint => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, kind: "on" });

/** The contour with its implied points written out, starting and ending at one point of the curve. */
function spellOut(contour: Contour): GlyphPoint[] {
  const points = contour.flatMap((point, i) => {
    const next = contour[(i + 1) % contour.length];
    return point.kind === "quadratic" && next.kind === "quadratic" ? [point, middle(point, next)] : [point];
  });
  const start = points.findIndex(({ kind }) => kind === "on");
  return [...points.slice(start), ...points.slice(0, start + 1)];
}

/** Contours as a path with y down. */
export function contoursToPath(contours: readonly Contour[]): Path {
  const builder = new PathBuilder();
  for (const contour of contours) {
    const points = spellOut(contour);
    builder.moveTo(points[0].x, 0 - points[0].y);
    for (let from = 0, i = 1; i < points.length; i++) {
      const { x, y, kind } = points[i];
      if (kind !== "on") continue;
      const [first, last] = [points[from + 1], points[i - 1]];
      if (first.kind === "cubic") builder.cubicTo(first.x, 0 - first.y, last.x, 0 - last.y, x, 0 - y);
      else if (first.kind === "quadratic") builder.quadTo(first.x, 0 - first.y, x, 0 - y);
      else if (i < points.length - 1) builder.lineTo(x, 0 - y);
      from = i;
    }
    builder.close();
  }
  return builder.build();
}
