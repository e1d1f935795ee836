import type { BidiCharTypeName } from "bidi-js";
import { lazy } from "../base/lazy.ts";
import { bidiJs } from "../base/platform/packages.ts";
import { type Cell, type PlacedCell, splitRanges } from "./cell.ts";

const bidi = lazy(() => bidiJs()());

/** The blocks of right-to-left scripts, and the controls that change direction. */
const MAY_REORDER =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

// The library wants one code unit a cell. All neutrals become "!", since libass does not pair brackets.
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  ON: "!",
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  ET: "#",
  NSM: "\u0300",
  BN: "\u00ad",
};

function standIns(cells: readonly Cell[]): string {
  return cells
    .map(({ text, run }) => (run.drawing ? "!" : (STAND_INS[bidi().getBidiCharTypeName(text)] ?? text)))
    .join("");
}

/**
 * The stretches that libass orders one by one. To match VSFilter each style run stands alone, and each character
 * under `\fsp`. With Encoding -1 (`isWhole`) only paragraphs do.
 */
function paragraphs(cells: readonly Cell[], isWhole: boolean): [number, number][] {
  return splitRanges(
    cells.length,
    (i) => cells[i - 1].text === "\n" || (!isWhole && (cells[i].startsRun || cells[i - 1].run.state.fsp !== 0)),
  );
}

/** Sets each cell's `level` and `baseLevel`. */
export function resolveLevels(cells: readonly PlacedCell[], isWhole: boolean): void {
  if (!cells.some((cell) => MAY_REORDER.test(cell.text))) return;
  for (const [start, end] of paragraphs(cells, isWhole)) {
    const own = cells.slice(start, end);
    const result = bidi().getEmbeddingLevels(standIns(own), isWhole ? "auto" : "ltr");
    own.forEach((cell, i) => {
      cell.level = result.levels[i];
      cell.baseLevel = result.paragraphs[0].level;
    });
  }
}

/** The cells of one row from left to right. */
export function visualOrder(row: readonly PlacedCell[], isWhole: boolean): readonly PlacedCell[] {
  if (row.every((cell) => cell.level === 0)) return row;
  return paragraphs(row, isWhole).flatMap(([start, end]) => {
    const own = row.slice(start, end);
    const levels = Uint8Array.from(own, (cell) => cell.level);
    const paragraph = { start: 0, end: own.length - 1, level: own[0].baseLevel };
    return bidi()
      .getReorderedIndices(standIns(own), { levels, paragraphs: [paragraph] })
      .map((i) => own[i]);
  });
}

/** Whether the cell runs from right to left. */
export function isRightToLeft(cell: PlacedCell): boolean {
  return cell.level % 2 === 1;
}

/** Whether a karaoke tag cuts right-to-left text into runs, which libass then draws from left to right. */
export function hasMisorderedSyllables(cells: readonly PlacedCell[]): boolean {
  if (!cells.some(isRightToLeft)) return false;
  const letters = cells.filter((cell) => cell.level > 0 || /\p{L}/u.test(cell.text));
  return letters.some((cell, i) => {
    const last = letters[i - 1];
    return (
      i > 0 &&
      cell.syl !== last.syl &&
      cell.row === last.row &&
      isRightToLeft(cell) &&
      isRightToLeft(last) &&
      cell.x > last.x
    );
  });
}
