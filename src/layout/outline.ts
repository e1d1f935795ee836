import type { Bounds } from "../base/geometry.ts";
import { type GlyphOptions, TURNED_FROM } from "../font/face.ts";
import type { Run } from "../format/tags/evaluate.ts";
import { boundsOfPoints } from "../shape/bounds.ts";
import { type Drawing, parseDrawing } from "../shape/drawing/parse.ts";
import type { Matrix } from "../shape/matrix.ts";
import { concatPaths, EMPTY_PATH, type Path } from "../shape/path.ts";
import { transformPath } from "../shape/transform.ts";
import { type Cell, type CellGlyph, isDrawn, type PlacedCell } from "./cell.ts";
import type { LayoutSetting } from "./setting.ts";
import { unitOf } from "./units.ts";

const drawings = new WeakMap<Run, Drawing>();

/** The drawing of a run that is one, in script pixels before `\fscx` and `\fscy`. */
export function drawingOf(run: Run): Drawing {
  // From \p32 on libass's scale overflows, and next to nothing is drawn.
  const drawing =
    drawings.get(run) ?? parseDrawing(run.text, { scale: Math.min(31, run.drawing?.scale ?? 1), lenient: true });
  drawings.set(run, drawing);
  return drawing;
}

/** Whether an `@` font lays this character on its side. */
export function isTurned({ text, run }: Cell): boolean {
  return run.state.fn.startsWith("@") && (text.codePointAt(0) ?? 0) >= TURNED_FROM;
}

function glyphOptions(cell: Cell): GlyphOptions {
  return { turned: isTurned(cell), underline: cell.run.state.u === 1, strikeout: cell.run.state.s === 1 };
}

function inkBox(cell: PlacedCell): Bounds | undefined {
  const { face, glyphs, text, run } = cell;
  if (!face) return boundsOfPoints(drawingOf(run).path.coords);
  // libass measures a character that a ligature has taken in by the glyph that it would have alone.
  return face.inkBox(glyphs[0]?.id ?? face.glyphFor(text.codePointAt(0) ?? 0), glyphOptions(cell));
}

/** Where the ink that libass wraps by starts and ends, from the cell's pen. */
export function inkSpan(cell: PlacedCell, setting: LayoutSetting): [left: number, right: number] {
  const { left, right } = inkBox(cell) ?? { left: 0, right: 0 };
  const [unit] = unitOf(cell.face, cell.run.state, setting);
  return [left * unit, right * unit];
}

function placement(cell: PlacedCell, x: number, y: number, setting: LayoutSetting): Matrix {
  const [unitX, unitY] = unitOf(cell.face, cell.run.state, setting);
  return [unitX, 0, cell.x + x, 0, unitY, cell.y + y, 0, 0, 1];
}

/** One glyph of a cell in its place, with its underline and strikeout, before shear and rotation. */
export function glyphOutline(cell: PlacedCell, { id, x, y }: CellGlyph, setting: LayoutSetting): Path {
  return transformPath(cell.face?.outline(id, glyphOptions(cell)) ?? EMPTY_PATH, placement(cell, x, y, setting));
}

/** A cell's glyphs or drawing in their place, before shear and rotation. */
export function cellOutline(cell: PlacedCell, setting: LayoutSetting): Path {
  if (!isDrawn(cell) || cell.isFiller || cell.run.state.fscx * cell.run.state.fscy === 0) return EMPTY_PATH;
  if (cell.face) return concatPaths(cell.glyphs.map((glyph) => glyphOutline(cell, glyph, setting)));
  return transformPath(drawingOf(cell.run).path, placement(cell, 0, -cell.ascent, setting));
}

/** The outlines of cells as one path. */
export function outlineOf(cells: readonly PlacedCell[], setting: LayoutSetting): Path {
  return concatPaths(cells.map((cell) => cellOutline(cell, setting)));
}
