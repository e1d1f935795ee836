import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { DEFAULT_TOLERANCE, toPolylines } from "../flatten.ts";
import { CLOSE, LINE, MOVE, type Path } from "../path.ts";
import { overlay } from "./overlay.ts";
import type { Ring } from "./rings.ts";

/**
 * A result of the pathfinder. It carries its rings, since it is usually the next call's input. They are not put in
 * `regions`, because the garbage collector is slow to free a WeakMap's values, and most results are short-lived.
 */
class RegionPath implements Path {
  constructor(
    readonly verbs: Uint8Array,
    readonly coords: Float64Array,
    readonly rings: readonly Ring[],
  ) {}
}

/** The region of each other path that was asked for, since an effect uses the same outline on every frame. */
const regions = new WeakMap<Path, { readonly tolerance: number; readonly rings: readonly Ring[] }>();

/** Each contour of `path`, flattened to a new ring. These may cross and overlap. */
export function ringsOf(path: Path, tolerance: number): Ring[] {
  return toPolylines(path, tolerance).map((polyline) => polyline.points);
}

/** The outline of what `path` fills, free of overlaps and crossings. The rings are shared: never change them. */
export function regionOf(path: Path, tolerance = DEFAULT_TOLERANCE): readonly Ring[] {
  if (path instanceof RegionPath) return path.rings;
  const known = regions.get(path);
  if (known?.tolerance === tolerance) return known.rings;
  const rings = overlay({ subject: ringsOf(path, tolerance), clip: [], operation: "union", fill: "nonzero" });
  regions.set(path, { tolerance, rings });
  return rings;
}

/** The path of rings that are free of overlaps and crossings. */
export function pathOfRegion(rings: readonly Ring[]): Path {
  const size = rings.reduce((sum, ring) => sum + ring.length, 0);
  checkLimit("drawingPoints", size / 2, "Points in the shape");
  spend(100 + 2 * size);
  const path = new RegionPath(new Uint8Array(size / 2 + rings.length).fill(LINE), new Float64Array(size), rings);
  let verb = 0;
  let coord = 0;
  for (const ring of rings) {
    path.coords.set(ring, coord);
    coord += ring.length;
    path.verbs[verb] = MOVE;
    verb += ring.length / 2;
    path.verbs[verb++] = CLOSE;
  }
  return path;
}
