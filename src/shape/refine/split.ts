import { positive } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { DEFAULT_TOLERANCE, fromPolylines, type Polyline, toPolylines } from "../flatten.ts";
import { concatPaths, contoursOf, type Path } from "../path.ts";
import { norm } from "../segment.ts";

/** Lone moves draw nothing but set libass's box, so they are carried over. */
function rebuild(polylines: readonly Polyline[], original: Path): Path {
  return concatPaths([fromPolylines(polylines), ...contoursOf(original).filter(({ verbs }) => verbs.length === 1)]);
}

export function flattenPath(path: Path, tolerance = DEFAULT_TOLERANCE): Path {
  return rebuild(toPolylines(path, positive(tolerance, "tolerance")), path);
}

/** Into how many parts each edge must be cut. */
function partsOf({ points: p, closed }: Polyline, maxLength: number): number[] {
  const parts: number[] = [];
  for (let i = 0; i < p.length - (closed ? 0 : 2); i += 2) {
    const j = (i + 2) % p.length;
    parts.push(Math.ceil(norm(p[j] - p[i], p[j + 1] - p[i + 1]) / maxLength));
  }
  return parts;
}

function cut({ points: p, closed }: Polyline, parts: readonly number[]): Polyline {
  const points: number[] = [];
  for (let i = 0; i < 2 * parts.length; i += 2) {
    const j = (i + 2) % p.length;
    for (let k = 0, count = parts[i / 2]; k < count; k++) {
      points.push(p[i] + ((p[j] - p[i]) * k) / count, p[i + 1] + ((p[j + 1] - p[i + 1]) * k) / count);
    }
  }
  if (!closed) points.push(p[p.length - 2], p[p.length - 1]);
  return { points, closed };
}

/** Flattens, then cuts every edge, closing edges too, into equal parts of at most `maxLength`. */
export function splitPath(path: Path, maxLength: number, tolerance = DEFAULT_TOLERANCE): Path {
  positive(maxLength, "maxLength");
  const polylines = toPolylines(path, positive(tolerance, "tolerance"));
  const parts = polylines.map((polyline) => partsOf(polyline, maxLength));
  const total = parts.reduce((sum, counts) => counts.reduce((a, b) => a + b, sum), 0);
  checkLimit("drawingPoints", total, "Points in the split shape");
  spend(10 * total);
  return rebuild(
    polylines.map((polyline, i) => cut(polyline, parts[i])),
    path,
  );
}
