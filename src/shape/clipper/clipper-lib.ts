import type * as ClipperLib from "clipper-lib";
import { KirafxError } from "../../base/error.ts";
import { lazyRequire } from "../../base/lazy.ts";
import type { Operation, Overlay, Ring } from "./rings.ts";

const library = lazyRequire<typeof ClipperLib>("clipper-lib");

const CLIP_TYPES = {
  union: "ctUnion",
  intersect: "ctIntersection",
  difference: "ctDifference",
  xor: "ctXor",
} as const satisfies Record<Operation, string>;

/** Up to this coordinate clipper-lib multiplies plain numbers. Past it, it stays exact with slow big integers. */
const FAST_RANGE = 47_453_132;

/** The integer grid: centred on the rings, as fine as the fast range allows, and from 1,000 to 1,000,000 a pixel. */
function gridOf(rings: readonly Ring[]): { centre: number[]; scale: number } {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      low[i & 1] = Math.min(low[i & 1], ring[i]);
      high[i & 1] = Math.max(high[i & 1], ring[i]);
    }
  }
  const reach = Math.max(high[0] - low[0], high[1] - low[1]) / 2 + 1;
  let scale = 1e6;
  while (scale > 1e3 && reach * scale > FAST_RANGE) scale /= 10;
  return { centre: low.map((value, axis) => Math.round((value + high[axis]) / 2) * scale), scale };
}

/** Combines any outlines, touching or not, on an integer grid. */
export function clipExactly({ subject, clip, operation, fill }: Overlay): Ring[] {
  const { Clipper, ClipType, PolyFillType, PolyType } = library();
  const { centre, scale } = gridOf([...subject, ...clip]);
  const toGrid = (ring: Ring): ClipperLib.Path =>
    Array.from({ length: ring.length / 2 }, (_, i) => ({
      X: Math.round(ring[2 * i] * scale) - centre[0],
      Y: Math.round(ring[2 * i + 1] * scale) - centre[1],
    }));
  const clipper = new Clipper();
  const hasSubject = clipper.AddPaths(subject.map(toGrid), PolyType.ptSubject, true);
  const hasClip = clipper.AddPaths(clip.map(toGrid), PolyType.ptClip, true);
  const rule = fill === "positive" ? PolyFillType.pftPositive : PolyFillType.pftNonZero;
  const solution: ClipperLib.Paths = [];
  if ((hasSubject || hasClip) && !clipper.Execute(ClipType[CLIP_TYPES[operation]], solution, rule, rule)) {
    throw new KirafxError(`The ${operation} of these shapes could not be worked out. Move one by a tiny amount`);
  }
  return solution.map((path) => path.flatMap(({ X, Y }) => [(X + centre[0]) / scale, (Y + centre[1]) / scale]));
}
