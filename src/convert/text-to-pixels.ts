import { Boxed } from "../ass/boxed.ts";
import { KirafxError, show } from "../base/error.ts";
import { choose } from "../base/names.ts";
import { checkOptions } from "../base/options.ts";
import { withWorkLimit } from "../base/work.ts";
import { Color, type ColorLike } from "../color/color.ts";
import { isDrawn, type PlacedCell, splitRanges } from "../layout/cell.ts";
import { startsDrawnRun } from "../layout/drawn-runs.ts";
import { type LayoutSetting, layoutSize } from "../layout/setting.ts";
import { translation } from "../shape/matrix.ts";
import { concatPaths, type Path, PathBuilder } from "../shape/path.ts";
import { combinePaths } from "../shape/pathfinder/boolean.ts";
import { borderPath } from "../shape/pathfinder/offset.ts";
import { transformPath } from "../shape/transform.ts";
import type { Pixels } from "./pixels/pixels.ts";
import { paintPaths } from "./shape-to-pixels.ts";
import { snappedOutline } from "./snapped-outline.ts";

/** What `Convert.textToPixels` draws, and in which colours. */
export interface TextToPixelsOptions {
  /** The letters (the default), the band that the border adds round them, or the letters over their border. */
  readonly part?: "fill" | "border" | "both";
  /** In place of the text's own `\1c` and `\1a`. */
  readonly color?: ColorLike;
  /** In place of the text's own `\3c` and `\3a`. */
  readonly borderColor?: ColorLike;
}

const PARTS = {
  fill: { hasFill: true, hasBorder: false },
  border: { hasFill: false, hasBorder: true },
  both: { hasFill: true, hasBorder: true },
};

const OPAQUE_BOX = 3;

/** What the border adds round cells of one style run, whose outline is `fill`. */
function bandOf(cells: readonly PlacedCell[], fill: Path, setting: LayoutSetting): Path {
  const { meta } = setting;
  const { xbord, ybord, fscx, fscy, style } = cells[0].run.state;
  const size = meta.scaledBorderAndShadow ? { width: meta.playResX, height: meta.playResY } : layoutSize(setting);
  const x = (xbord * meta.playResX) / size.width;
  const y = (ybord * meta.playResY) / size.height;
  if (style.borderStyle !== OPAQUE_BOX || x + y === 0) return borderPath(fill, { x, y });
  // To match VSFilter, libass scales an opaque box's margins by \fscx and \fscy, and its size by them once more.
  const marginX = Math.max(1, (x * fscx) / 100);
  const marginY = Math.max(1, (y * fscy) / 100);
  const boxes = new PathBuilder();
  for (const cell of cells.filter(isDrawn)) {
    const left = cell.x - marginX;
    const top = cell.y - cell.ascent - marginY;
    const right = left + (cell.advance * fscx) / 100 + 2 * marginX;
    const bottom = top + ((cell.ascent + cell.descent) * fscy) / 100 + 2 * marginY;
    boxes.polygon([left, top, right, top, right, bottom, left, bottom]);
  }
  return combinePaths("difference", boxes.build(), [fill]);
}

function paintText(piece: Boxed, { part = "fill", color, borderColor }: TextToPixelsOptions): Pixels {
  const { hasFill, hasBorder } = choose(PARTS, part, "part");
  const { ink } = piece.excerpt;
  const { setting } = piece.layout.flow;
  const runs = splitRanges(ink.length, (i) => startsDrawnRun(ink[i], ink[i - 1])).map(([start, end]) => {
    const cells = ink.slice(start, end);
    const { state } = cells[0].run;
    const own = Color.from(color ?? state["1c"].withAlpha(state["1a"]));
    return { cells, state, path: snappedOutline(cells, piece.layout), color: own };
  });
  const borders = (hasBorder ? runs : []).map(({ cells, state, path, color: over }) => {
    const band = bandOf(cells, path, setting);
    // As in libass the border is solid under an opaque fill, or a clear seam would show between the two.
    const isSolid = hasFill && band.verbs.length > 0 && (over.alpha === 0 || state.style.borderStyle === OPAQUE_BOX);
    return {
      path: isSolid ? concatPaths([band, combinePaths("union", path, [])]) : band,
      color: Color.from(borderColor ?? state["3c"].withAlpha(state["3a"])),
    };
  });
  const toGrid = translation(-Math.floor(piece.left), -Math.floor(piece.top));
  const layers = [...borders, ...(hasFill ? runs : [])];
  return paintPaths(layers.map(({ path, color }) => ({ path: transformPath(path, toGrid), color })));
}

/**
 * The pixels of a line or piece in its own colours, before rotation and shear. They lie on the screen's grid, counted
 * from the pixel that holds the piece's `left` and `top`.
 * @example
 * const pixels = Convert.textToPixels(syl, { part: "both" }).move(Math.floor(syl.left), Math.floor(syl.top));
 */
export function textToPixels(piece: Boxed, options: TextToPixelsOptions = {}): Pixels {
  if (!(piece instanceof Boxed)) {
    throw new KirafxError(`textToPixels takes a line, row, word, syllable, char or ruby, not ${show(piece)}`);
  }
  checkOptions(options, "textToPixels", ["part", "color", "borderColor"]);
  const task = { name: "textToPixels", advice: "give less text, or a smaller font size or border" };
  return withWorkLimit(task, () => paintText(piece, options));
}
