import { checkLimit } from "../base/limits.ts";
import type { Run } from "../format/tags/evaluate.ts";
import { type Cell, splitRanges } from "./cell.ts";
import { graphemes } from "./graphemes.ts";

/** The cells of runs that belong to one syllable and hold no drawing. A grapheme cluster may span several runs. */
function addText(cells: Cell[], runs: readonly Run[], syl: number): void {
  const charStarts = new Set<number>();
  let at = 0;
  for (const char of graphemes(runs.map((run) => run.text).join(""))) {
    charStarts.add(at);
    at += char.length;
  }
  at = 0;
  for (const run of runs) {
    let startsRun = run.startsStyleRun;
    for (const text of run.text) {
      cells.push({ text, run, startsRun, startsChar: charStarts.has(at), syl });
      startsRun = false;
      at += text.length;
    }
  }
}

/** One cell for each code point and each drawing. `sylOfPart` gives the syllable of each of the line's parts. */
export function readCells(runs: readonly Run[], sylOfPart: readonly number[]): Cell[] {
  const length = runs.reduce((sum, run) => sum + (run.drawing ? 1 : run.text.length), 0);
  checkLimit("layoutLength", length, "Characters in the line to lay out");
  const cells: Cell[] = [];
  const sylOf = (i: number): number => sylOfPart[runs[i].part];
  const isApart = (i: number): boolean => !!runs[i].drawing || !!runs[i - 1].drawing || sylOf(i) !== sylOf(i - 1);
  for (const [start, end] of splitRanges(runs.length, isApart)) {
    const run = runs[start];
    const syl = sylOf(start);
    if (run.drawing) cells.push({ text: "", run, startsRun: true, startsChar: true, syl });
    else addText(cells, runs.slice(start, end), syl);
  }
  return cells;
}
