import { memo } from "../base/memo.ts";
import type { Face } from "../font/face.ts";
import type { FontRequest } from "../font/find/candidate.ts";
import { type Answer, type Font, isIgnorable } from "../font/font.ts";
import { shapeRun } from "../font/shaper.ts";
import { type RunState, weightOf } from "../format/tags/state.ts";
import { drawingUnits } from "../shape/drawing/parse.ts";
import { isRightToLeft, resolveLevels } from "./bidi.ts";
import { type Cell, type PlacedCell, splitRanges } from "./cell.ts";
import { drawingOf, inkSpan, isTurned } from "./outline.ts";
import { scriptsOf } from "./scripts.ts";
import type { LayoutSetting } from "./setting.ts";
import { bounded, roundWidth, spacingOf, unitOf } from "./units.ts";

/** How a line's text runs. */
export interface Flow {
  readonly setting: LayoutSetting;
  /** Whether it has Encoding -1, which shapes and orders the text as a whole rather than run by run. */
  readonly isWhole: boolean;
  /** Whether its characters stand in a column. */
  readonly isStacked: boolean;
}

/** The family, weight and slant that a state asks for. */
export function fontRequestOf(state: RunState): FontRequest {
  return { family: state.fn, weight: weightOf(state), italic: state.i === 1 };
}

/** The font that a state asks for. */
export function fontOf(state: RunState, { fonts }: LayoutSetting): Font {
  return fonts.font(fontRequestOf(state), state.style.name);
}

function unplaced(cell: Cell): PlacedCell {
  const { text, run, startsRun, startsChar, syl, isFiller, isGlued } = cell;
  // A part of a line that is laid out again, alone, keeps the faces that it had in the line.
  const { face } = cell as Partial<PlacedCell>;
  // biome-ignore format: the fields that are filled in later read best as one group
  return {
    text, run, startsRun, startsChar, syl, isFiller, isGlued,
    face, glyphs: [], startsShaping: true, script: "", level: 0, baseLevel: 0,
    advance: 0, gap: 0, ascent: 0, descent: 0, isTrimmed: false, row: 0, x: 0, y: 0, drift: 0,
  };
}

/** Gives each character its face, and marks where HarfBuzz has to start afresh. */
function findRuns(
  cells: readonly PlacedCell[],
  codes: readonly number[],
  scripts: readonly string[],
  flow: Flow,
): void {
  const fallbacks = new Map<Font, Answer[]>();
  let font: Font | undefined;
  let ofText: Answer[] = [];
  cells.forEach((cell, i) => {
    cell.script = scripts[i];
    if (cell.run.drawing) return;
    const last: PlacedCell | undefined = cells[i - 1];
    if (!font || cell.run !== last?.run) {
      font = fontOf(cell.run.state, flow.setting);
      ofText = memo(fallbacks, font, () => []);
    }
    // To match VSFilter, spaced text is shaped one character at a time.
    const isApart =
      !last?.face ||
      cell.startsRun ||
      scripts[i] !== scripts[i - 1] ||
      isTurned(cell) !== isTurned(last) ||
      (cell.run.state.fsp !== 0 && !flow.isWhole) ||
      (flow.isStacked && cell.startsChar);
    if (isIgnorable(codes[i])) cell.face = isApart ? font.primary : last.face;
    else if (!cell.face?.glyphFor(codes[i])) cell.face = font.faceFor(codes[i], ofText);
    cell.startsShaping = isApart || cell.face !== last.face || cell.level !== last.level;
  });
}

/** The range of text that HarfBuzz may look at to choose the joining forms of a run. */
function contextOf(cells: readonly PlacedCell[], start: number, end: number, flow: Flow): [number, number] {
  if (flow.isStacked) return [start, end];
  if (flow.isWhole) return [Math.max(0, start - 5), end + 5];
  const isJoiner = (at: number, edge: number): number =>
    Number(/\u200c|\u200d/.test(cells[at]?.text ?? "") && !cells[edge].startsRun);
  return [start - isJoiner(start - 1, start), end + isJoiner(end, end)];
}

function measureDrawing(cell: PlacedCell, setting: LayoutSetting): void {
  const { box } = drawingOf(cell.run);
  const { scale = 1, baselineOffset = 0 } = cell.run.drawing ?? {};
  const [unitX, unitY] = unitOf(undefined, cell.run.state, setting);
  cell.advance = bounded(box.right - box.left) * unitX;
  cell.descent = (bounded(baselineOffset) / drawingUnits(Math.min(31, scale))) * unitY;
  cell.ascent = bounded(box.bottom - box.top) * unitY - cell.descent;
}

/** libass widens the last inked italic glyph to its ink where upright text follows. */
function addItalicGaps(cells: readonly PlacedCell[], setting: LayoutSetting): void {
  const hasInk = (cell: PlacedCell): boolean => new Set(inkSpan(cell, setting)).size > 1;
  for (let i = 1; i < cells.length; i++) {
    if (!cells[i - 1].run.state.i || cells[i].run.state.i) continue;
    let back = i - 1;
    while (back > 0 && cells[back].run.state.i && !hasInk(cells[back])) back--;
    cells[back].gap = Math.max(0, roundWidth(inkSpan(cells[back], setting)[1], setting) - cells[back].advance);
  }
}

/** Chooses faces and glyphs for cells, and measures them. */
export function shapeCells(source: readonly Cell[], flow: Flow): PlacedCell[] {
  const { setting } = flow;
  const { kerning, language } = setting.meta;
  const cells = source.map(unplaced);
  const codes = cells.map((cell) => cell.text.codePointAt(0) ?? 0xfffc);
  const scripts = scriptsOf(cells);
  if (!flow.isStacked) resolveLevels(cells, flow.isWhole);
  findRuns(cells, codes, scripts, flow);

  const shape = (face: Face, start: number, end: number): void => {
    const { state } = cells[start].run;
    const [from, to] = contextOf(cells, start, end, flow);
    const [unitX, unitY] = unitOf(face, state, setting);
    const glyphs = shapeRun(face, codes.slice(from, to), {
      start: start - from,
      end: end - from,
      direction: isRightToLeft(cells[start]) ? "rtl" : "ltr",
      script: scripts[start],
      language,
      kerning,
      ligatures: state.fsp === 0,
      vertical: state.fn.startsWith("@"),
      metrics: setting.metrics,
    });
    for (const { id, cluster, xAdvance, xOffset, yOffset } of glyphs) {
      const cell = cells[from + cluster];
      const advance = roundWidth(xAdvance * unitX, setting);
      cell.glyphs.push({ id, x: cell.advance + xOffset * unitX, y: yOffset * unitY, advance });
      cell.advance += advance;
    }
    const spacing = spacingOf(state, setting);
    for (const cell of cells.slice(start, end)) {
      if (cell.glyphs.length > 0) cell.advance += spacing;
      cell.ascent = face.ascent * unitY;
      cell.descent = face.descent * unitY;
    }
  };

  for (const [start, end] of splitRanges(cells.length, (i) => cells[i].startsShaping)) {
    const { face } = cells[start];
    if (face) shape(face, start, end);
    else measureDrawing(cells[start], setting);
  }
  if (!flow.isStacked) addItalicGaps(cells, setting);
  return cells;
}
