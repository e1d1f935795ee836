import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { KirafxError, show } from "../../base/error.ts";
import { choose } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { type SignOptions, SignRun, type SignSummary } from "./convert.ts";
import type { Conversion } from "./over-time.ts";
import { layeredDrafts } from "./passes.ts";
import { piecesOf, rangesOf, UNITS } from "./pieces.ts";

/** How `splitSigns` cuts a line up. */
export interface SplitSignsOptions extends SignOptions {
  /** What each piece is. Rows are always split, and a block is the text after a block of tags. Default `"word"`. */
  readonly by?: "block" | "row" | "word" | "syllable" | "char";
  /** The alignment of the pieces, 1 to 9. By default it is the line's. */
  readonly an?: number;
  /** Whether borders and shadows that reach a neighbour get lines of their own, under the fills. Default true. */
  readonly layered?: boolean;
}

export function checkAlignment(an: number): number {
  if (Number.isInteger(an) && an >= 1 && an <= 9) return an;
  throw new KirafxError(`an must be an alignment from 1 to 9, not ${show(an)}`);
}

/**
 * Splits lines into one for each tag block, row, word, syllable or character, each where it was.
 * @example
 * splitSigns(io, io.sources, { by: "word", an: 5 });
 */
export function splitSigns(io: Ass, lines: Iterable<Line>, options: SplitSignsOptions = {}): SignSummary {
  const { by = "word", an, layered = true, cut } = checkOptions(options, "splitSigns", ["by", "an", "layered", "cut"]);
  const unit = choose(UNITS, by, "unit to split by");
  if (an !== undefined) checkAlignment(an);
  const split: Conversion = (sign) => {
    const layout = sign.layoutAt(sign.clearestTime);
    const own = layout.evaluation.line.alignment;
    const count = rangesOf(layout, unit).flat().length;
    if (count === 0 || (count === 1 && (an ?? own) === own)) return undefined;
    const pieces = piecesOf(sign, unit, an ?? own);
    return layered ? layeredDrafts(sign, pieces) : pieces.flatMap(({ text, place }) => place(text));
  };
  return new SignRun(io, lines, "splitSigns", "split").convertEach(split, { cut });
}
