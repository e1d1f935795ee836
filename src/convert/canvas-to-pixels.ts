import { checkFunction, finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds } from "../base/geometry.ts";
import { canvas } from "../base/platform/canvas.ts";
import { warnOfStrayFields } from "../base/stray-fields.ts";
import { withWorkLimit } from "../base/work.ts";
import { pathOf } from "../shape/arguments.ts";
import { CLOSE, COORDS_OF, CUBIC, MOVE } from "../shape/path.ts";
import type { Shape } from "../shape/shape.ts";
import { canvasOf, drawBitmap } from "./canvas/bitmaps.ts";
import type { Canvas2D, Canvas2DImage, Canvas2DPath } from "./canvas/context.ts";
import type { ImageInput } from "./image/decode.ts";
import { type Grid, toFramedList } from "./pixels/bitmap.ts";
import { bitmapOf, Pixels } from "./pixels/pixels.ts";

/** Turns kirafx's shapes and pictures into the canvas's own. */
export interface CanvasTools {
  /** A shape as a path for `fill`, `stroke` and `clip`. */
  path(shape: Shape): Canvas2DPath;
  /** An image or pixels as a picture for `drawImage` and `createPattern`. */
  image(source: ImageInput | Pixels): Canvas2DImage;
}

/** A box, or a size whose top left corner is (0, 0). */
export type CanvasArea = Bounds | { readonly width: number; readonly height: number };

function toPath2D(shape: Shape): Canvas2DPath {
  const { verbs, coords: c } = pathOf(shape, "The argument of path");
  const path = canvas.createPath();
  let i = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) path.closePath();
    else if (verb === MOVE) path.moveTo(c[i], c[i + 1]);
    else if (verb === CUBIC) path.bezierCurveTo(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else path.lineTo(c[i], c[i + 1]);
    i += COORDS_OF[verb];
  }
  return path;
}

const TOOLS: CanvasTools = { path: toPath2D, image: (source) => canvasOf(bitmapOf(source)) };

function gridOfArea(area: CanvasArea): Grid {
  if (typeof area !== "object" || area === null) {
    throw new KirafxError(`A canvas needs { width, height } or { left, top, right, bottom }, not ${show(area)}`);
  }
  if (!("right" in area)) warnOfStrayFields(area, "canvasToPixels size", ["width", "height"]);
  const box =
    "right" in area
      ? area
      : { left: 0, top: 0, right: finite(area.width, "width"), bottom: finite(area.height, "height") };
  const left = Math.floor(finite(box.left, "left"));
  const top = Math.floor(finite(box.top, "top"));
  const width = Math.ceil(finite(box.right, "right")) - left;
  const height = Math.ceil(finite(box.bottom, "bottom")) - top;
  if (width < 0 || height < 0) throw new KirafxError(`A canvas cannot be ${width} by ${height} pixels`);
  return { left, top, width, height };
}

/**
 * The pixels that `draw` paints with the Canvas 2D API, in the coordinates it draws in. They also serve as a texture.
 * @example
 * const pixels = Convert.canvasToPixels(shape.bounds(), (canvas, { path }) => {
 *   canvas.fillStyle = "gold";
 *   canvas.fill(path(shape));
 * });
 */
export function canvasToPixels(area: CanvasArea, draw: (canvas: Canvas2D, tools: CanvasTools) => void): Pixels {
  const grid = gridOfArea(area);
  checkFunction(draw, "The second argument of canvasToPixels");
  if (grid.width === 0 || grid.height === 0) return Pixels.from([]);
  return withWorkLimit({ name: "canvasToPixels", advice: "give a smaller area" }, () => {
    const bitmap = drawBitmap(grid, "the canvas", (context) => {
      context.translate(-grid.left, -grid.top);
      const result: unknown = draw(context as Canvas2D, TOOLS);
      if (result instanceof Promise)
        throw new KirafxError("The function that draws cannot be async. Await things first");
    });
    return new Pixels(toFramedList(bitmap));
  });
}
