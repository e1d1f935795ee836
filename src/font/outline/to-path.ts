import { type Path, PathBuilder } from "../../shape/path.ts";
import type { Contour, GlyphPoint } from "./contour.ts";

const isOnCurve = (point: GlyphPoint): boolean => point.kind === "on";

function addContour(builder: PathBuilder, contour: Contour): void {
  const count = contour.length;
  // A contour of control points alone starts between its last and its first.
  const start = contour.findIndex(isOnCurve);
  const [before, after] = start < 0 ? [contour[count - 1], contour[0]] : [contour[start], contour[start]];
  builder.moveTo((before.x + after.x) / 2, 0 - (before.y + after.y) / 2);
  const end = start + count;
  for (let i = start + 1; i <= end; i++) {
    const { x, y, kind } = contour[i % count];
    const next = contour[(i + 1) % count];
    if (kind === "on") {
      if (i < end) builder.lineTo(x, 0 - y);
    } else if (kind === "cubic") {
      i += 2;
      builder.cubicTo(x, 0 - y, next.x, 0 - next.y, contour[i % count].x, 0 - contour[i % count].y);
    } else if (next.kind === "on") {
      i += 1;
      builder.quadTo(x, 0 - y, next.x, 0 - next.y);
    } else {
      builder.quadTo(x, 0 - y, (x + next.x) / 2, 0 - (y + next.y) / 2);
    }
  }
  builder.close();
}

/** Contours as a path with y down. */
export function contoursToPath(contours: readonly Contour[]): Path {
  const builder = new PathBuilder();
  for (const contour of contours) addContour(builder, contour);
  return builder.build();
}
