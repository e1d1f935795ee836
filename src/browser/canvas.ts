import { KirafxError } from "../base/error.ts";
import type { Canvas } from "../base/platform/canvas.ts";

function createContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const surface = typeof OffscreenCanvas === "function" ? new OffscreenCanvas(width, height) : undefined;
  const context = surface?.getContext("2d", { willReadFrequently: true });
  if (context) return context;
  throw new KirafxError(
    "Images and Canvas 2D need an OffscreenCanvas, which is missing here. Use a newer browser, or Node",
  );
}

function decode(_: Uint8Array, format: string): never {
  const remedy = "Give await createImageBitmap(new Blob([bytes])) in the place of its bytes";
  throw new KirafxError(`A page cannot decode a ${format} image without awaiting. ${remedy}`);
}

export const canvas: Canvas = { createContext, createPath: () => new Path2D(), decode };
