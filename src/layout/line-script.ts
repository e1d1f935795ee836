import { boundsOfPoints } from "../shape/bounds.ts";
import { writeDrawing } from "../shape/drawing/write.ts";
import { translation } from "../shape/matrix.ts";
import { transformPath } from "../shape/transform.ts";
import { layoutBlock } from "./block.ts";
import {
  type Cell,
  type CellRow,
  drawingCell,
  fillerCell,
  isDrawn,
  type PlacedCell,
  spacerCell,
  trimRange,
} from "./cell.ts";
import { type Excerpt, offsetOf } from "./excerpt.ts";
import { type Isolated, isolate, withRunStarts } from "./isolate.ts";
import type { Layout } from "./layout.ts";
import { outlineOf } from "./outline.ts";
import { anchorPoint } from "./rows.ts";
import { NEGLIGIBLE } from "./units.ts";

/** A row without the spaces at its ends, as it has to be written, and the break that ends it. */
interface WrittenRow {
  readonly start: number;
  readonly end: number;
  readonly body: readonly PlacedCell[];
  readonly placeOf: Isolated["placeOf"];
  readonly tail: readonly Cell[];
}

function writeRow({ cells, flow }: Layout, row: CellRow): WrittenRow {
  const [start, end] = trimRange(cells, row.start, row.end, (cell) => cell.isTrimmed);
  const breakAfter = (at: number): Cell[] => (row.end < cells.length ? [fillerCell(cells[at - 1], "\n")] : []);
  if (start === end) {
    // Its spaces and its break set the height of a row that has nothing else.
    const own = cells.slice(row.start, row.end);
    const tail = cells[row.end - 1].text === "\n" ? own : [...own, ...breakAfter(row.end)];
    return { start, end, body: [], placeOf: (i) => i, tail };
  }
  const { cells: body, placeOf } = isolate(cells, start, end, flow);
  return { start, end, body, placeOf, tail: breakAfter(end) };
}

/** The gaps that each row needs at its left and right to stay in its place when libass centres it. */
function sideGaps(layout: Layout, written: readonly WrittenRow[]): [left: number, right: number][] {
  const center = anchorPoint(layout.box, 5).x;
  const trial = layoutBlock(withRunStarts(written.flatMap(({ body, tail }) => [...body, ...tail])), layout.flow);
  // Where each row's pen starts and ends, and where libass takes its box to be, from the line's centre.
  const spans = written.map(({ start, end, placeOf }, i) => {
    if (start === end) return { from: 0, to: 0, left: 0, right: 0 };
    const row = trial.rows[i];
    const cells = trial.cells.slice(row.start, row.end);
    const from = offsetOf(layout, start, end, { cells, placeOf, box: row.box })[0] - center;
    const width = cells.reduce((sum, cell) => sum + (isDrawn(cell) ? cell.advance + cell.gap : 0), 0);
    return { from, to: from + width, left: from + row.box.left, right: from + row.box.right };
  });
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= NEGLIGIBLE;
  if (spans.length === 1 && isNear(spans[0].left, -spans[0].right)) return [[0, 0]];
  if (spans.every(({ from, to, left, right }) => isNear(from, left) && isNear(to, right))) {
    return spans.map(({ from, to }) => [from + to, -from - to]);
  }
  // A mark at a row's edge moves the box, unless gaps on both sides set its edges.
  const reach = 1 + spans.reduce((most, span) => Math.max(most, ...Object.values(span).map(Math.abs)), 0);
  return spans.map(({ from, to }) => [reach + from, reach - to]);
}

/** All rows, with drawings that have no ink to make up for their alignment and for the room of their ruby. */
function paddedRows(layout: Layout): Cell[] {
  const { cells, rows } = layout;
  const written = rows.map((row) => writeRow(layout, row));
  const gaps = sideGaps(layout, written);
  return written.flatMap(({ start, end, body, tail }, i) => {
    if (start === end) return tail;
    const [before, after] = body[0].baseLevel === 0 ? gaps[i] : gaps[i].toReversed();
    const headroom = i === 0 ? 0 : rows[i].box.top - rows[i - 1].box.bottom;
    const spacer = (like: Cell, width: number, height: number): Cell[] =>
      Math.max(width, height) > NEGLIGIBLE ? [spacerCell(like, Math.max(0, width), height)] : [];
    const height = headroom > NEGLIGIBLE ? rows[i].ascent + headroom : 0;
    return [...spacer(cells[start], before, height), ...body, ...spacer(cells[end - 1], after, 0), ...tail];
  });
}

/** No text can stand in columns side by side, so they are written as one drawing. */
function columnsAsDrawing({ cells, box, flow }: Layout): Cell {
  const outline = outlineOf(cells, flow.setting);
  const ink = boundsOfPoints(outline.coords);
  const center = anchorPoint(box, 5);
  const path = transformPath(
    outline,
    translation((ink.right - ink.left) / 2 - center.x, (ink.bottom - ink.top) / 2 - center.y),
  );
  const [first] = cells;
  const run = { ...first.run, state: { ...first.run.state, fscx: 100, fscy: 100 } };
  return drawingCell({ ...first, run }, writeDrawing(path));
}

/** The cells that draw a whole layout when they are centred on its box and not wrapped. */
function lineScript(layout: Layout): readonly Cell[] {
  const { cells, rows, flow } = layout;
  if (!flow.isStacked) return paddedRows(layout);
  if (rows.length > 1) return [columnsAsDrawing(layout)];
  const [start, end] = trimRange(cells, 0, cells.length, (cell) => cell.isTrimmed);
  return cells.slice(start, end);
}

/** A whole layout as an excerpt. Its ruby is no part of it. */
export function wholeExcerpt(layout: Layout): Excerpt {
  const [{ ascent, descent }] = layout.rows;
  return {
    box: layout.box,
    ascent,
    descent,
    ink: layout.cells,
    get script() {
      return layout.cells.every((cell) => cell.isFiller) ? [] : lineScript(layout);
    },
  };
}
