import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { checkOptions } from "../../base/options.ts";
import { type SignOptions, SignRun, type SignSummary } from "./convert.ts";
import { Match } from "./match.ts";
import type { Conversion } from "./over-time.ts";
import { layeredDrafts } from "./passes.ts";
import { piecesOf, UNITS } from "./pieces.ts";
import { planPlacement } from "./plan-placement.ts";
import { checkAlignment } from "./split.ts";

/** What `alignSigns` aligns to. */
export interface AlignSignsOptions extends SignOptions {
  /** The new alignment, 1 to 9. Default 7. */
  readonly an?: number;
}

/**
 * Changes the alignment of lines and leaves their text where it is. Rows that the change would shift become lines.
 * @example
 * alignSigns(io, io.sources, { an: 5 });
 */
export function alignSigns(io: Ass, lines: Iterable<Line>, options: AlignSignsOptions = {}): SignSummary {
  const { an = 7, cut } = checkOptions(options, "alignSigns", ["an", "cut"]);
  checkAlignment(an);
  const align: Conversion = (sign) => {
    if (sign.isEmpty || sign.at(0).line.alignment === an) return undefined;
    const time = sign.clearestTime;
    const match = new Match(sign, [0, Number.POSITIVE_INFINITY], sign, an);
    const found = match.at(time);
    if (found) return planPlacement(sign, sign, an, match.course(time, found))(sign);
    return layeredDrafts(sign, piecesOf(sign, UNITS.row, an));
  };
  return new SignRun(io, lines, "alignSigns", "align").convertEach(align, { cut });
}
