import { KirafxError } from "../base/error.ts";
import type { Canvas } from "../base/platform/canvas.ts";
import { canDecodePng, decodePng } from "./png.ts";

function createContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const surface = typeof OffscreenCanvas === "function" ? new OffscreenCanvas(width, height) : undefined;
  const context = surface?.getContext("2d", { willReadFrequently: true });
  if (context) return context;
  throw new KirafxError(
    "Images and Canvas 2D need an OffscreenCanvas, which is missing here. Use a newer browser, or Node",
  );
}

function tryPng(bytes: Uint8Array): ImageData | undefined {
  try {
    const { data, width, height } = decodePng(bytes);
    return new ImageData(data, width, height);
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array, format: string): OffscreenCanvas | undefined {
  if (format !== "PNG" || !canDecodePng(bytes)) {
    const remedy = "Give await createImageBitmap(new Blob([bytes])) in the place of its bytes";
    throw new KirafxError(`A page cannot decode this ${format} image without awaiting. ${remedy}`);
  }
  const image = tryPng(bytes);
  if (!image) return undefined;
  const context = createContext(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context.canvas;
}

export const canvas: Canvas = { createContext, createPath: () => new Path2D(), decode };
