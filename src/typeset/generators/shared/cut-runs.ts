import { runningTotals } from "../../../base/search.ts";
import type { Run } from "../../../format/tags/evaluate.ts";
import type { TextPart } from "../../../format/tags/tag.ts";
import { escapeText } from "../../../format/tags/text.ts";
import { splitRanges } from "../../../layout/cell.ts";
import type { Sign } from "../../signs/sign.ts";
import { type Look, looksOf } from "./look.ts";

const DRAWING = "\ufffc";

/** A run as its cells: code points, or one stand-in for a drawing. */
const cellsOf = (run: Run): string[] => (run.drawing ? [DRAWING] : [...run.text]);

/** What a sign says, without its tags. All drawings count as the same character. */
export const wordingOf = (sign: Sign): string => sign.at(0).runs.flatMap(cellsOf).join("");

/** The index of the cell after each of a sign's runs. */
export function runEnds(sign: Sign): number[] {
  return runningTotals(sign.at(0).runs.map((run) => cellsOf(run).length)).slice(1);
}

/** A sign's parts with a new run at each cell whose index is in `cuts`. */
export function cutRuns(sign: Sign, cuts: ReadonlySet<number>): TextPart[] {
  const runs = new Map(sign.at(0).runs.map((run) => [run.part, run]));
  let next = 0;
  return sign.parts.flatMap((part, i): TextPart | TextPart[] => {
    const run = runs.get(i);
    if (!run) return part;
    const cells = cellsOf(run);
    const first = next;
    next += cells.length;
    const ranges = splitRanges(cells.length, (at) => cuts.has(first + at));
    if (ranges.length === 1) return part;
    return ranges.map((range) => ({ type: "text", text: escapeText(cells.slice(...range).join("")) }));
  });
}

/** A sign whose runs are numbered like those of some others. */
export interface Aligned {
  readonly parts: readonly TextPart[];
  /** The look of a run, or of the last if it has fewer. */
  lookOf(run: number): Look;
}

/** Cuts signs with the same wording so that their runs match. Other signs' runs can only be matched by number. */
export function alignRuns(signs: readonly Sign[]): Aligned[] {
  const cuts = new Set(new Set(signs.map(wordingOf)).size === 1 ? signs.flatMap(runEnds) : []);
  return signs.map((sign) => {
    const parts = cutRuns(sign, cuts);
    const looks = looksOf(parts, sign.context);
    return { parts, lookOf: (run) => looks[Math.max(0, Math.min(run, looks.length - 2))] };
  });
}
