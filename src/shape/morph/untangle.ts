import { massOf } from "../measure/mass.ts";
import type { Path } from "../path.ts";
import { outlinesOf } from "../pathfinder/chains.ts";
import { findCrossings } from "../pathfinder/crossings.ts";
import { positiveOutline } from "../pathfinder/pen-sweep.ts";
import { pathOfRegion, ringsOf } from "../pathfinder/region.ts";

/** Frames in motion are flattened more coarsely than still shapes, to keep them small. */
const TOLERANCE = 0.1;
/** Square pixels turned inside out that nobody can see. */
const SPECK = 0.05;

/** Whether no rings cross, the first runs clockwise, and the others are holes inside it. */
function isPlain(rings: readonly number[][]): boolean {
  const outlines = outlinesOf([rings]);
  if (findCrossings(outlines, 1e-9)?.length !== 0) return false;
  return outlines.loops.every(
    ({ winding }, i) => winding[0] === (i > 0 ? 1 : 0) && massOf([rings[i]]).area < 0 === i > 0,
  );
}

/**
 * The nonzero rule would ink a hole that pokes out of its island, and a loop that has turned inside out.
 * This cuts such parts away. They start from nothing, so the cut never shows as a jump.
 */
export function untangle(island: Path): Path {
  const subject = ringsOf(island, TOLERANCE);
  if (isPlain(subject)) return island;
  const rings = positiveOutline(subject);
  return Math.abs(massOf(rings).area - massOf(subject).area) < SPECK ? island : pathOfRegion(rings);
}
