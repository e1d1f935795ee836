import type { Bounds } from "../base/geometry.ts";
import { isRightToLeft } from "./bidi.ts";
import { type Block, type Cell, isDrawn, type PlacedCell } from "./cell.ts";
import { type Isolated, isolate, sameGlyphs } from "./isolate.ts";
import { moveBlock, moveBounds } from "./rows.ts";
import type { Flow } from "./shaping.ts";

/** A part of a layout that can be drawn by itself. */
export interface Excerpt {
  /** The box that libass gives `script`, put where its ink falls on the line's. */
  readonly box: Bounds;
  readonly ascent: number;
  readonly descent: number;
  /** The cells that hold its ink, in their places. */
  readonly ink: readonly PlacedCell[];
  /** The cells that draw it as a line of its own. */
  readonly script: readonly Cell[];
}

/** Up to here, in Latin, Greek, Cyrillic and Armenian, a ligature is a nicety and its letters can stand alone. */
const LAST_SEPARABLE = "\u058f";

/** Whether the cell's ink is part of the cluster that an earlier cell starts. */
function isAbsorbed(cell: PlacedCell | undefined): boolean {
  return cell?.face !== undefined && cell.glyphs.length === 0 && !cell.startsShaping;
}

function clusterAround(cells: readonly PlacedCell[], at: number): [start: number, end: number] {
  let start = at;
  let end = at + 1;
  while (isAbsorbed(cells[start])) start--;
  while (isAbsorbed(cells[end])) end++;
  return [start, end];
}

/** The advance that a character would have alone, in font units. A mark has none. */
function ownAdvance({ face, text, startsChar }: PlacedCell): number {
  return face && startsChar ? face.advance(face.glyphFor(text.codePointAt(0) ?? 0)) : 0;
}

/** The x of the edge where a cell starts (`side` 0) or ends (1). A ligature is divided by its letters' widths. */
function edgeOf(cells: readonly PlacedCell[], at: number, side: 0 | 1): number {
  const [start, end] = clusterAround(cells, at);
  const widthTo = (to: number): number => cells.slice(start, to).reduce((sum, cell) => sum + ownAdvance(cell), 0);
  const fraction = at + side === end ? 1 : widthTo(at + side) / widthTo(end) || 0;
  const { x, advance, isTrimmed } = cells[start];
  return isTrimmed ? x : x + advance * (isRightToLeft(cells[start]) ? 1 - fraction : fraction);
}

/** An underlined space alone would be trimmed away, so a no-break space stands in for it. */
function untrimmable(cell: PlacedCell): Cell {
  const { u, s } = cell.run.state;
  return cell.text === " " && !cell.isTrimmed && (u || s) ? { ...cell, text: "\u00a0" } : cell;
}

/** The excerpt of cells that draw nothing alone: spaces, the later part of a ligature, or no cells at all. */
function blank({ cells, rows }: Block, start: number, end: number, flow: Flow): Excerpt {
  const isPast = start === cells.length;
  const cell = cells[start - Number(isPast)];
  const { ascent, descent } = cell;
  const own = cells.slice(start, end);
  const rest = { ascent, descent, ink: own, script: own.filter((each) => !isAbsorbed(each)).map(untrimmable) };
  if (flow.isStacked) {
    const { left, right } = rows[cell.row].box;
    const top = cell.isTrimmed ? cell.y : isPast ? cell.y + descent : cell.y - ascent;
    const bottom = start < end && !cell.isTrimmed ? cell.y + descent : top;
    return { ...rest, box: { left: (left + right) / 2, top, right: (left + right) / 2, bottom } };
  }
  const from = isPast ? edgeOf(cells, start - 1, 1) : edgeOf(cells, start, 0);
  const to = start < end ? edgeOf(cells, end - 1, 1) : from;
  const box = { left: Math.min(from, to), top: cell.y - ascent, right: Math.max(from, to), bottom: cell.y + descent };
  return { ...rest, box };
}

/** How far to move the isolated cells for their glyphs to fall on the line's. */
export function offsetOf(
  { cells }: Block,
  start: number,
  end: number,
  alone: Omit<Isolated, "rows">,
): [x: number, y: number] {
  const twinOf = (i: number): PlacedCell => alone.cells[alone.placeOf(i - start)];
  const y = cells[start].y - twinOf(start).y;
  const pen = (cell: PlacedCell): number => cell.x + (cell.glyphs.at(-1)?.x ?? 0);
  for (let i = start; i < end; i++) {
    const cell = cells[i];
    const twin = twinOf(i);
    if (isDrawn(cell) && isDrawn(twin) && sameGlyphs(cell, twin)) return [pen(cell) - pen(twin), y];
  }
  return [(edgeOf(cells, start, 0) + edgeOf(cells, end - 1, 1) - alone.box.left - alone.box.right) / 2, y];
}

/** The cells from `start` to `end`, which lie in one row, as a piece of their own. */
export function excerptOf(block: Block, start: number, end: number, flow: Flow): Excerpt {
  const { cells } = block;
  const cutsLigature = (at: number): boolean => start < end && isAbsorbed(cells[at]);
  // A ligature that its script requires, such as lam-alef, goes whole with its first character.
  const pastLigature = (at: number): number =>
    cutsLigature(at) && cells[at].text > LAST_SEPARABLE ? clusterAround(cells, at)[1] : at;
  const from = pastLigature(start);
  const to = pastLigature(end);
  if (cells.slice(from, to).every((cell) => cell.text === " " || cell.isTrimmed)) return blank(block, start, end, flow);
  const alone = isolate(cells, from, to, flow);
  const [x, y] = offsetOf(block, from, to, alone);
  const ink = cutsLigature(from) || cutsLigature(to) ? moveBlock(alone, x, y).cells : cells.slice(from, to);
  const { ascent, descent } = alone.rows[0];
  return { box: moveBounds(alone.box, x, y), ascent, descent, ink, script: alone.cells };
}
