import { changedKeys } from "../format/tags/state.ts";
import { isRightToLeft } from "./bidi.ts";
import { layoutBlock } from "./block.ts";
import { type Block, type Cell, fillerCell, type PlacedCell } from "./cell.ts";
import { joinsAt } from "./joining.ts";
import type { Flow } from "./shaping.ts";

const ZERO_WIDTH_JOINER = "\u200d";
const markOf = (level: number): string => (level % 2 === 1 ? "\u200f" : "\u200e");

/** Part of a row as a line of its own. */
export interface Isolated extends Block {
  /** How many invisible characters were put before the part. */
  readonly lead: number;
}

/** Whether two cells have the same glyphs. */
export function sameGlyphs(a: PlacedCell, b: PlacedCell): boolean {
  return (
    a.face === b.face && a.glyphs.length === b.glyphs.length && a.glyphs.every(({ id }, i) => id === b.glyphs[i].id)
  );
}

/** Whether only a karaoke tag starts a run at `cells[i]`. */
function isKaraokeBreak(cells: readonly Cell[], i: number): boolean {
  if (i === 0 || !cells[i].startsRun) return false;
  const [before, after] = [cells[i - 1].run, cells[i].run];
  return !before.drawing && !after.drawing && changedKeys(before.state, after.state).length === 0;
}

/** Without karaoke tags their runs would merge. Keeps just the breaks that hold off a ligature, kerning or reordering. */
function withNeededBreaks(own: readonly PlacedCell[], flow: Flow): readonly Cell[] {
  const breaks = own.map((_, i) => isKaraokeBreak(own, i));
  if (!breaks.includes(true) || (!flow.isWhole && own.some(isRightToLeft))) return own;
  const merge = (isMerged: (i: number) => boolean): Cell[] =>
    own.map((cell, i) => (breaks[i] && isMerged(i) ? { ...cell, startsRun: false } : cell));
  const merged = layoutBlock(
    merge(() => true),
    flow,
  ).cells;
  const isAlike = (i: number): boolean => sameGlyphs(own[i], merged[i]) && own[i].advance === merged[i].advance;
  return merge((i) => isAlike(i - 1) && isAlike(i) && own[i].run.state.fay === 0);
}

function surround(cells: readonly Cell[], before: string, after: string, flow: Flow): Isolated {
  const [first, last] = [cells[0], cells[cells.length - 1]];
  const lead = [...before].map((text) => fillerCell(first, text));
  const body = cells.map((cell, i) => (i === 0 && !cell.run.drawing ? { ...cell, startsRun: false } : cell));
  const trail = [...after].map((text) => fillerCell(last, text));
  return { ...layoutBlock([...lead, ...body, ...trail], flow), lead: lead.length };
}

/** Lays out cells of one row alone, with the joiners and direction marks that make them look as they do in the row. */
export function isolate(cells: readonly PlacedCell[], start: number, end: number, flow: Flow): Isolated {
  const own = cells.slice(start, end);
  if (flow.isStacked) return surround(own, "", "", flow);
  const body = withNeededBreaks(own, flow);
  const [before, after] = [start, end].map((at) => (joinsAt(cells, at, flow.isWhole) ? ZERO_WIDTH_JOINER : ""));
  const plain = surround(body, before, after, flow);
  const shift = own[0].level - plain.cells[plain.lead].level;
  if (shift % 2 === 0 && own.every((cell, i) => cell.level - plain.cells[plain.lead + i].level === shift)) return plain;
  // Digits and punctuation take their direction from neighbours that are no longer there.
  const [first, last] = [own[0], own[own.length - 1]];
  const opening = [...new Set([markOf(first.baseLevel), markOf(first.level)])].join("");
  return surround(body, opening + before, after + markOf(last.level), flow);
}
