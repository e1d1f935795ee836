import type { ConvertOptions, SignRun, SignSummary } from "../../signs/convert.ts";
import type { Conversion, GroupConversion } from "../../signs/over-time.ts";
import type { Sign } from "../../signs/sign.ts";
import { HOLD_MOTION } from "./hold-motion.ts";

type GenerateOptions = Pick<ConvertOptions, "isFree">;

/** Converts groups of signs. A generator keeps their `\t` tags running even where it has to go frame by frame. */
export function generate(
  run: SignRun,
  groups: readonly (readonly Sign[])[],
  make: GroupConversion,
  options?: GenerateOptions,
): SignSummary {
  return run.convertGroups(groups, make, { ...options, hold: HOLD_MOTION });
}

/** The same for signs one at a time: all the run's, unless `signs` names them. Those that are only tags are passed over. */
export function generateEach(
  run: SignRun,
  make: Conversion,
  { signs, isFree }: GenerateOptions & { readonly signs?: readonly Sign[] } = {},
): SignSummary {
  return run.convertEach((sign) => (sign.isEmpty ? undefined : make(sign)), { isFree, hold: HOLD_MOTION }, signs);
}
