import { canvas } from "../../base/platform/canvas.ts";
import { spend } from "../../base/work.ts";
import { type Bitmap, checkGrid, type Grid } from "../pixels/bitmap.ts";
import { CLEAR } from "../pixels/packed.ts";

/** A bitmap of RGBA bytes, which it takes over. */
export function bitmapOfRgba(grid: Grid, data: Uint8Array | Uint8ClampedArray): Bitmap {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  // The colours take the place of the bytes, which spares a copy of the picture.
  const colors = new Int32Array(data.buffer, data.byteOffset, grid.width * grid.height);
  for (let i = 0; i < colors.length; i++) colors[i] = view.getInt32(4 * i, true) ^ CLEAR;
  return { ...grid, colors };
}

/** What `draw` paints on a new canvas the size of `grid`. `what` names it if it is past the limit. */
export function drawBitmap(
  grid: Grid,
  what: string,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): Bitmap {
  checkGrid(grid, what);
  spend(3 * grid.width * grid.height);
  const context = canvas.createContext(grid.width, grid.height);
  draw(context);
  return bitmapOfRgba(grid, context.getImageData(0, 0, grid.width, grid.height).data);
}

/** A canvas that shows the bitmap. */
export function canvasOf({ width, height, colors }: Bitmap): OffscreenCanvas {
  const context = canvas.createContext(Math.max(1, width), Math.max(1, height));
  const image = context.createImageData(context.canvas.width, context.canvas.height);
  const view = new DataView(image.data.buffer, image.data.byteOffset, image.data.length);
  for (let i = 0; i < colors.length; i++) view.setInt32(4 * i, colors[i] ^ CLEAR, true);
  context.putImageData(image, 0, 0);
  return context.canvas;
}
