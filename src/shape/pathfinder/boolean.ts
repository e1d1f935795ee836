import type { Path } from "../path.ts";
import { type PathfinderOptions, penOf } from "./options.ts";
import { overlay } from "./overlay.ts";
import { pathOfRegion, regionOf } from "./region.ts";
import type { Operation } from "./rings.ts";

/** Combines what `subject` fills with all that the `others` fill. */
export function combinePaths(
  operation: Operation,
  subject: Path,
  others: readonly Path[],
  options: PathfinderOptions = {},
): Path {
  const { tolerance } = penOf(options, operation);
  // Regions wind +1 inside and 0 outside, so several in one operand add up to their union and never cancel.
  const clip = others.flatMap((other) => regionOf(other, tolerance));
  const rings = overlay({ subject: regionOf(subject, tolerance), clip, operation, fill: "nonzero" });
  return pathOfRegion(rings);
}
