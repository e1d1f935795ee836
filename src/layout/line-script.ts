import { boundsOfPoints } from "../shape/bounds.ts";
import { writeDrawing } from "../shape/drawing/write.ts";
import { translation } from "../shape/matrix.ts";
import { transformPath } from "../shape/transform.ts";
import { type Cell, type CellRow, drawingCell, fillerCell, spacerCell, trimRange } from "./cell.ts";
import type { Excerpt } from "./excerpt.ts";
import { isolate } from "./isolate.ts";
import type { Layout } from "./layout.ts";
import { outlineOf } from "./outline.ts";
import { anchorPoint } from "./rows.ts";

/** Less than this is lost when libass rounds. */
const NEGLIGIBLE = 1 / 64;

/** A row with the gaps that put it in its place when libass centres it. */
function paddedRow({ cells, rows, box, flow }: Layout, row: CellRow, i: number): Cell[] {
  const [start, end] = trimRange(cells, row.start, row.end, (cell) => cell.isTrimmed);
  if (start === end) return cells.slice(row.start, row.end);
  const body: Cell[] = [...isolate(cells, start, end, flow).cells];
  const lean = row.box.left - box.left - (box.right - row.box.right);
  const headroom = i === 0 ? 0 : row.box.top - rows[i - 1].box.bottom;
  if (Math.abs(lean) > NEGLIGIBLE || headroom > NEGLIGIBLE) {
    const comesFirst = lean > 0 === (cells[start].baseLevel === 0);
    const spacer = spacerCell(cells[comesFirst ? start : end - 1], Math.abs(lean), headroom && row.ascent + headroom);
    body.splice(comesFirst ? 0 : body.length, 0, spacer);
  }
  // What was trimmed stays: upright text, even a space, adds room after an italic.
  const tail = cells.slice(end, row.end).map((cell) => ({ ...cell, startsRun: false }));
  const isSoft = row.end < cells.length && cells[row.end - 1].text !== "\n";
  return [...body, ...tail, ...(isSoft ? [fillerCell(cells[row.end - 1], "\n")] : [])];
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
  if (!flow.isStacked) return rows.flatMap((row, i) => paddedRow(layout, row, i));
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
