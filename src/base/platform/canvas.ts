export { canvas } from "#platform/canvas";

/** Canvas 2D: the browser's own, or in Node a package that has the same calls. */
export interface Canvas {
  /** The context of a new, clear canvas. */
  createContext(width: number, height: number): OffscreenCanvasRenderingContext2D;
  createPath(): Path2D;
  /** The picture in an image file whose header is sound; undefined if the rest is damaged. `format` is as "PNG". */
  decode(bytes: Uint8Array, format: string): (CanvasImageSource & { width: number; height: number }) | undefined;
}
