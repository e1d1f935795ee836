import { changedKeys } from "../format/tags/state.ts";
import { isRightToLeft } from "./bidi.ts";
import { layoutBlock } from "./block.ts";
import { type Block, type Cell, fillerCell, type PlacedCell } from "./cell.ts";
import { joinerAt } from "./joining.ts";
import { inkSpan } from "./outline.ts";
import { inScreenOrder, isScattered, stretchesOf } from "./screen-order.ts";
import type { Flow } from "./shaping.ts";

const markOf = (level: number): string => (level % 2 === 1 ? "\u200f" : "\u200e");

/** Part of a row as a line of its own. */
export interface Isolated extends Block {
  /** Where the part's cell `i` is among the invisible characters that were put around it. */
  readonly placeOf: (i: number) => number;
}

/** Whether two cells have the same glyphs. */
export function sameGlyphs(a: PlacedCell, b: PlacedCell): boolean {
  return (
    a.face === b.face && a.glyphs.length === b.glyphs.length && a.glyphs.every(({ id }, i) => id === b.glyphs[i].id)
  );
}

/** Whether libass would let two cells share a style run, if no karaoke tag stood between them. */
function looksAlike({ run: a }: Cell, { run: b }: Cell): boolean {
  return !a.drawing && !b.drawing && (a.state === b.state || changedKeys(a.state, b.state).length === 0);
}

/** Cells that were put together from several places, with a run starting wherever their look changes. */
export function withRunStarts(cells: readonly Cell[]): Cell[] {
  return cells.map((cell, i) =>
    i === 0 || cell.startsRun || looksAlike(cells[i - 1], cell) ? cell : { ...cell, startsRun: true },
  );
}

/** Without karaoke tags their runs would merge. Keeps just the breaks that hold off a ligature, kerning or reordering. */
function withNeededBreaks(own: readonly PlacedCell[], flow: Flow): readonly Cell[] {
  const breaks = own.map((cell, i) => i > 0 && cell.startsRun && looksAlike(own[i - 1], cell));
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
  const first = cells[0];
  const last = cells[cells.length - 1];
  const lead = [...before].map((text) => fillerCell(first, text));
  const body = cells.map((cell, i) => (i === 0 && !cell.run.drawing ? { ...cell, startsRun: false } : cell));
  const trail = [...after].map((text) => fillerCell(last, text));
  return { ...layoutBlock([...lead, ...body, ...trail], flow), placeOf: (i) => i + lead.length };
}

/** Whether the cells run in the same directions and order when they are alone. */
function keepsOrder(own: readonly PlacedCell[], { cells, placeOf }: Isolated): boolean {
  const shift = own[0].level - cells[placeOf(0)].level;
  return shift % 2 === 0 && own.every((cell, i) => cell.level - cells[placeOf(i)].level === shift);
}

/** A letter of each script for which CJK fonts have punctuation and digits of its own. */
const LETTERS: Readonly<Record<string, string>> = {
  Latn: "a",
  Grek: "α",
  Cyrl: "д",
  Hira: "あ",
  Kana: "ア",
  Hang: "가",
};

/** Punctuation takes the script of the letters around it. If it looks different alone, a letter of no size follows. */
function withOwnScript(own: readonly PlacedCell[], alone: Isolated, flow: Flow): Isolated {
  const last = own[own.length - 1];
  const spanOf = (cell: PlacedCell): string => inkSpan(cell, flow.setting).join();
  const isAlike = ({ cells, placeOf }: Isolated): boolean =>
    own.every((cell, i) => spanOf(cell) === spanOf(cells[placeOf(i)]));
  if (alone.cells[0].script !== "" || !LETTERS[last.script] || isAlike(alone)) return alone;
  const run = { ...last.run, state: { ...last.run.state, fscx: 0, fscy: 0 } };
  const letter = { ...fillerCell({ ...last, run }, LETTERS[last.script]), startsRun: true };
  const hinted = { ...layoutBlock([...alone.cells, letter], flow), placeOf: alone.placeOf };
  return isAlike(hinted) ? hinted : alone;
}

/** Lays out cells of one row alone, with the joiners and direction marks that make them look as they do in the row. */
export function isolate(cells: readonly PlacedCell[], start: number, end: number, flow: Flow): Isolated {
  const own = cells.slice(start, end);
  if (flow.isStacked) return surround(own, "", "", flow);
  const stretches = own.some((cell) => cell.level > 0) ? stretchesOf(cells, start, end, flow.isWhole) : [];
  if (!isScattered(stretches)) {
    const body = withNeededBreaks(own, flow);
    const [before, after] = [start, end].map((at) => joinerAt(cells, at, flow.isWhole));
    const plain = surround(body, before, after, flow);
    if (keepsOrder(own, plain)) return withOwnScript(own, plain, flow);
    // Digits and punctuation take their direction from neighbours that are no longer there.
    const first = own[0];
    const last = own[own.length - 1];
    const opening = [...new Set([markOf(first.baseLevel), markOf(first.level)])].join("");
    const marked = surround(body, opening + before, after + markOf(last.level), flow);
    if (stretches.length === 0 || (first.run.state.fsp === 0 && keepsOrder(own, marked))) return marked;
  }
  const { script, places } = inScreenOrder(cells, stretches, flow.isWhole);
  return { ...layoutBlock(withRunStarts(script), flow), placeOf: (i) => places[i] };
}
