export type {
  Canvas2D,
  Canvas2DAngles,
  Canvas2DGradient,
  Canvas2DImage,
  Canvas2DImageData,
  Canvas2DMatrix,
  Canvas2DPaint,
  Canvas2DPath,
  Canvas2DPattern,
  Canvas2DRect,
} from "./canvas/context.ts";
export type { CanvasArea, CanvasTools } from "./canvas-to-pixels.ts";
/**
 * Conversions between text, shapes, pixels, images, colours and times.
 * @example
 * Convert.shapeToPixels(Convert.textToShape(syl).offset(2));
 */
export * as Convert from "./convert.ts";
export type { ImageInput, ImageSource } from "./image/decode.ts";
export type { MaskInside } from "./image/mask.ts";
export type { ImageDrawings } from "./image-to-drawings.ts";
export type { ImageOptions, ImageToPixelsOptions } from "./image-to-pixels.ts";
export type { MergePixelsOptions, PixelDrawing } from "./pixels/merge.ts";
export { type Pixel, type PixelChanges, Pixels } from "./pixels/pixels.ts";
export type { TextureOptions } from "./pixels/texture.ts";
export type { ShapeToPixelsOptions } from "./shape-to-pixels.ts";
export type { TextToPixelsOptions } from "./text-to-pixels.ts";
export type { TextShapeOptions } from "./text-to-shape.ts";
export type { TraceMaskOptions } from "./trace-mask.ts";
