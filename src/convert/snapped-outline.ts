import type { Point } from "../base/geometry.ts";
import type { PlacedCell } from "../layout/cell.ts";
import { startsDrawnRun } from "../layout/drawn-runs.ts";
import type { Layout } from "../layout/layout.ts";
import { cellOutline, glyphOutline } from "../layout/outline.ts";
import { boundsOfPoints } from "../shape/bounds.ts";
import { about, compose, scaling, translation } from "../shape/matrix.ts";
import { concatPaths, type Path } from "../shape/path.ts";
import { pointIn } from "../shape/place.ts";
import { transformPath } from "../shape/transform.ts";

/** libass keeps pens in 64ths of a pixel, and the centres and half sizes of glyphs in eighths. */
const PEN_STEPS = 64;
const GLYPH_STEPS = 8;

const snap = (value: number, steps = GLYPH_STEPS): number => Math.round(value * steps) / steps;
const centreOf = ({ coords }: Path): Point => pointIn(boundsOfPoints(coords));

/** A glyph at its rounded size and pen. */
function snapGlyph(glyph: Path, { x, y, face, run: { state } }: PlacedCell): Path {
  const box = boundsOfPoints(glyph.coords);
  // The size that is rounded has a margin of one unit of the outline, and glyphs are loaded 256 units high.
  const margin = (face ? state.fs / 256 : 1) / 100;
  const halves = [(box.right - box.left) / 2 + margin * state.fscx, (box.bottom - box.top) / 2 + margin * state.fscy];
  const [across, down] = halves.map((half) => snap(half) / half || 1);
  const toPen = translation(snap(x, PEN_STEPS) - x, snap(y, PEN_STEPS) - y);
  return transformPath(glyph, compose(about(pointIn(box), scaling(across, down)), toPen));
}

function glyphsOf(cell: PlacedCell, { flow: { setting } }: Layout): Path[] {
  const whole = cellOutline(cell, setting);
  if (whole.verbs.length === 0) return [];
  const paths = cell.glyphs.length < 2 ? [whole] : cell.glyphs.map((glyph) => glyphOutline(cell, glyph, setting));
  return paths.filter(({ verbs }) => verbs.length > 0).map((path) => snapGlyph(path, cell));
}

/** The first glyph with ink in the style run and row that hold `cell`, if it is not after that cell. */
function leaderOf(cell: PlacedCell, layout: Layout): Path | undefined {
  const { cells } = layout;
  const end = cells.indexOf(cell);
  let start = end;
  while (start > 0 && !startsDrawnRun(cells[start], cells[start - 1])) start--;
  for (let i = start; i < end; i++) {
    const [glyph] = glyphsOf(cells[i], layout);
    if (glyph) return glyph;
  }
  return undefined;
}

/**
 * The outline of cells of one style run and row, as libass rasterises it: it rounds the centre of the run's first
 * glyph, and each other glyph's distance from that. At small sizes this is several percent of the ink.
 */
export function snappedOutline(cells: readonly PlacedCell[], layout: Layout): Path {
  const glyphs = cells.flatMap((cell) => glyphsOf(cell, layout));
  if (glyphs.length === 0) return concatPaths([]);
  const first = centreOf(leaderOf(cells[0], layout) ?? glyphs[0]);
  const shift = (centre: number, from: number): number => snap(from) + snap(centre - from) - centre;
  return concatPaths(
    glyphs.map((glyph) => {
      const { x, y } = centreOf(glyph);
      return transformPath(glyph, translation(shift(x, first.x), shift(y, first.y)));
    }),
  );
}
