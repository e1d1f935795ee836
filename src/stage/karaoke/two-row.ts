// Goal: the layout of a karaoke box, in which the next line can be read while one is sung.
//
// Method. A passage's verses alternate between two rows, starting with the upper. A verse moves as a whole, so romaji
// stays over its kanji. One row is where the source has the lines. The other lies towards the screen's middle, past all
// that the first row holds in this passage, and past any other line that is in its way. Centred lines are then
// staggered, as far as their margins let them: the upper row towards where reading starts, and the lower the other way.
//
// Edge cases. Where libass has pushed a verse clear of the one before, the push is undone, since the rows now part
// them. If both rows are in use when a verse starts, it gets a further one. Rows that the author has already set apart
// are not moved again. A column, a clipped line and one that crosses much of the screen stay where they are.
import type { Line } from "../../ass/line.ts";
import { anchorOf, type Bounds, type Point, type Size } from "../../base/geometry.ts";
import { clamp } from "../../base/number.ts";
import { moveBounds } from "../../layout/rows.ts";
import { sizeOf } from "../draw/body.ts";
import { forwardOf } from "../draw/reading.ts";
import { COUNTDOWN_LENGTH } from "./countdown.ts";
import { atFullSize } from "./own-animation.ts";
import { BRIEF_OVERLAP, type Passage, type Verse } from "./passages.ts";
import { boxAround, textBoxOf, wholeBoxOf } from "./screen-box.ts";

/** The furthest that a row is staggered, as a share of the screen's width. */
const STAGGER = 1 / 8;
/** The space between two rows, as a share of the font's size. */
const LEADING = 0.25;

/** A verse in its row. */
export interface Seating {
  readonly verse: Verse;
  readonly shift: Point;
  /** When the verse before it in its row ends, if there is one. */
  readonly freeAt: number | undefined;
}

/** Why a line cannot move to another row, if it cannot. */
export function whyFixed(line: Line, screen: Size): string | undefined {
  const { flow, evaluation } = line.layout;
  const isOnEnd = evaluation.runs.some(({ state }) => Math.abs(Math.sin((state.frz * Math.PI) / 180)) > 0.5);
  if (flow.isStacked || isOnEnd) return "runs up or down the screen";
  if (evaluation.line.rectangleClip || evaluation.line.drawingClip) return "is clipped";
  const { top, bottom } = textBoxOf(line);
  return bottom - top > screen.height / 2 ? "takes up over half the screen's height" : undefined;
}

/** Each verse's row, where 0 is the source's. */
function rowsOf({ verses, isAtBottom }: Passage): { row: number; freeAt: number | undefined }[] {
  const ends: (number | undefined)[] = [];
  let wanted = isAtBottom && verses.length > 1 ? 1 : 0;
  return verses.map(({ startTime, endTime }) => {
    const isFree = (row: number): boolean => (ends[row] ?? 0) <= startTime + BRIEF_OVERLAP;
    let row = isFree(wanted) ? wanted : 0;
    while (!isFree(row)) row++;
    const freeAt = ends[row];
    ends[row] = endTime;
    wanted = row === wanted ? 1 - wanted : wanted;
    return { row, freeAt };
  });
}

/** How far down each verse must go to undo libass's push. `edgeOf` gives the side of a box that faces the screen's edge. */
function unpushed(verses: readonly Verse[], edgeOf: (box: Bounds) => number): number[] {
  let previous: { readonly endTime: number; readonly edge: number } | undefined;
  return verses.map(({ lines, startTime, endTime }) => {
    if (lines.length === 0) return 0;
    const edge = edgeOf(boxAround(lines.map(textBoxOf)));
    const isPushed = lines.some(({ collisionShift }) => collisionShift !== 0);
    const shift = previous && startTime < previous.endTime && isPushed ? previous.edge - edge : 0;
    previous = { endTime: Math.max(endTime, previous?.endTime ?? 0), edge: edge + shift };
    return shift;
  });
}

/** How far right a verse of the upper or the lower row goes. The first of a passage leaves room for its countdown. */
function staggerOf(lines: readonly Line[], isUpper: boolean, isFirst: boolean, { width }: Size): number {
  if (lines.length === 0 || lines.some(({ layout }) => anchorOf(layout.evaluation.line.alignment).x !== 0.5)) return 0;
  const way = forwardOf(atFullSize(lines[0]).rows[0]).x * (isUpper ? -1 : 1);
  const slacks = lines.map((line) => {
    const { left, right } = wholeBoxOf(line);
    const { marginL, marginR } = line.styleref;
    const slack = way < 0 ? left - (line.marginL || marginL) : width - right - (line.marginR || marginR);
    return slack - (isFirst ? COUNTDOWN_LENGTH * sizeOf(line) : 0);
  });
  return way * clamp(Math.min(...slacks), 0, width * STAGGER);
}

/** How far a row must go to be past the rows before it and clear of other lines. All boxes have the screen's edge on top. */
function depthOf(row: Bounds, before: readonly Bounds[], others: readonly Bounds[], leading: number): number {
  let depth = Math.max(0, ...before.map(({ bottom }) => bottom + leading - row.top));
  if (depth <= leading && before.length > 0) return 0;
  for (const other of before.length > 0 ? others.toSorted((a, b) => a.top - b.top) : []) {
    const isBeside = other.right <= row.left || row.right <= other.left;
    const isInWay = other.top < row.bottom + depth && row.top + depth < other.bottom;
    if (isInWay && !isBeside) depth = other.bottom + leading - row.top;
  }
  return depth;
}

/** Seats a passage's verses. `others` are the other lines on screen during it. */
export function seatInRows(passage: Passage, others: readonly Line[], screen: Size): Seating[] {
  const { isAtBottom } = passage;
  const isFree = (line: Line): boolean => whyFixed(line, screen) === undefined;
  const verses = passage.verses.map((verse) => ({ ...verse, lines: verse.lines.filter(isFree) }));
  const rows = rowsOf(passage);
  const pulls = unpushed(verses, (box) => (isAtBottom ? box.bottom : box.top));
  const staggers = verses.map(({ lines }, i) =>
    verses.length > 1 && rows[i].row < 2 ? staggerOf(lines, rows[i].row === Number(isAtBottom), i === 0, screen) : 0,
  );
  const edgeUp = (box: Bounds): Bounds => (isAtBottom ? { ...box, top: -box.bottom, bottom: -box.top } : box);
  const obstacles = others.filter(isFree).map((line) => edgeUp(wholeBoxOf(line)));
  const size = verses.flatMap(({ lines }) => lines).reduce((most, line) => Math.max(most, sizeOf(line)), 0);

  const placed: Bounds[] = [];
  const depths: number[] = [];
  for (const row of [...new Set(rows.map((each) => each.row))].sort((a, b) => a - b)) {
    const boxes = verses.flatMap(({ lines }, i) =>
      rows[i].row === row ? lines.map((line) => edgeUp(moveBounds(wholeBoxOf(line), staggers[i], pulls[i]))) : [],
    );
    depths[row] = boxes.length > 0 ? depthOf(boxAround(boxes), placed, obstacles, size * LEADING) : 0;
    if (boxes.length > 0) placed.push(moveBounds(boxAround(boxes), 0, depths[row]));
  }
  return verses.map((verse, i) => {
    const { row, freeAt } = rows[i];
    const y = pulls[i] + (isAtBottom ? -depths[row] : depths[row]);
    // Whole pixels keep the text as sharp as it was.
    return { verse, freeAt, shift: { x: Math.round(staggers[i]), y: Math.round(y) } };
  });
}
