import { formatNumber } from "../base/number.ts";
import type { Face } from "../font/face.ts";
import { shapeRun } from "../font/shaper.ts";
import { writeDrawing } from "../shape/drawing/write.ts";
import { type Matrix, translation } from "../shape/matrix.ts";
import type { Path } from "../shape/path.ts";
import { rotationMatrix } from "../shape/projection.ts";
import { transformPath } from "../shape/transform.ts";
import { type Cell, drawingCell } from "./cell.ts";
import { type Flow, fontOf } from "./shaping.ts";
import { unitOf } from "./units.ts";

/** Long-vowel marks, dashes, leaders and brackets, which lie along the text. */
const TURNS = /^[ーｰ〜～~‐–—―−－\-…‥＝=：；＿｜()[\]{}<>（）［］｛｝＜＞｟｠〈-】〔-〛｢｣]$/;
/** Commas and stops, which move to the top right of their cell. */
const MOVES = /^[、。，．]$/;

/** A character's upright form in font units, from the pen: the font's own, else the usual one turned or moved. */
function verticalForm(face: Face, char: string): { path: Path; width: number } {
  const code = char.codePointAt(0) ?? 0;
  const plain = face.glyphFor(code);
  const own = shapeRun(face, [code], { vertical: true, script: "Hani" })[0]?.id ?? plain;
  const width = Math.max(face.advance(own), face.unitsPerEm);
  if (own !== plain) return { path: face.outline(own), width };
  // Kana and kanji are centred 0.38 em above the baseline.
  const center = { x: width / 2, y: -0.38 * face.unitsPerEm };
  const centered = transformPath(face.outline(plain), translation((width - face.advance(plain)) / 2, 0));
  const shift = 0.6 * face.unitsPerEm;
  const matrix = MOVES.test(char) ? translation(shift, -shift) : rotationMatrix({ frz: -90, origin: center });
  return { path: transformPath(centered, matrix), width };
}

/** No tag asks for an upright vertical form, so it is written as a drawing that fills the character's cell. */
function asDrawing(cell: Cell, { setting }: Flow): Cell {
  const { state } = cell.run;
  const face = fontOf(state, setting).faceFor(cell.text.codePointAt(0) ?? 0);
  const { path, width } = verticalForm(face, cell.text);
  const [x, y] = unitOf(face, { ...state, fscx: 100, fscy: 100 }, setting);
  const toCell: Matrix = [x, 0, 0, 0, y, face.ascent * y, 0, 0, 1];
  // The spacing follows every other character, so this one needs it too to stay in line with them.
  const corners = `m 0 0 m ${formatNumber(width * x + Math.max(0, state.fsp))} ${formatNumber(face.height * y)}`;
  return { ...drawingCell(cell, `${corners} ${writeDrawing(transformPath(path, toCell))}`), text: cell.text };
}

/** In a column, replaces the characters that look different there. */
export function withVerticalForms(cells: readonly Cell[], flow: Flow): readonly Cell[] {
  if (!flow.isStacked) return cells;
  const hasForm = ({ text, startsChar }: Cell, i: number): boolean =>
    startsChar && cells[i + 1]?.startsChar !== false && (TURNS.test(text) || MOVES.test(text));
  return cells.map((cell, i) => (hasForm(cell, i) ? asDrawing(cell, flow) : cell));
}
