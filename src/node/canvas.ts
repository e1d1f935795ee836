import type * as Native from "@napi-rs/canvas";
import { KirafxError } from "../base/error.ts";
import { lazy } from "../base/lazy.ts";
import type { Canvas } from "../base/platform/canvas.ts";
import { asBuffer } from "./bytes.ts";
import { ownRequire } from "./require.ts";

/** It takes 300 ms to load. Being native code, it is the one package that a user's bundle cannot hold. */
const native = lazy((): typeof Native => {
  try {
    return ownRequire()("@napi-rs/canvas");
  } catch (cause) {
    const remedy = "Install it where this program runs: npm install @napi-rs/canvas";
    throw new KirafxError(`Images and Canvas 2D need @napi-rs/canvas, which cannot be loaded. ${remedy}`, { cause });
  }
});

const createContext = (width: number, height: number) => native().createCanvas(width, height).getContext("2d");

function decode(bytes: Uint8Array): Native.Image | undefined {
  const image = new (native().Image)();
  image.src = asBuffer(bytes);
  // Drawing an image decodes it at once, with no wait for the load event. Until then a BMP has no size.
  createContext(1, 1).drawImage(image, 0, 0);
  return image.complete && image.width > 0 && image.height > 0 ? image : undefined;
}

// The package has the DOM's calls under types of its own.
export const canvas = { createContext, createPath: () => new (native().Path2D)(), decode } as unknown as Canvas;
