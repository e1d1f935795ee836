// Drawing is synchronous, so libass cannot be fetched when it is first needed: it is in every bundle that can draw.

import { loader, wasm } from "#embedded/libass";
import { lazy } from "../base/lazy.ts";
import type { LibassBinary } from "../render/libass/instance.ts";
import { decodeBase64 } from "./base64.ts";

export const libassBinary: () => LibassBinary = lazy(() => ({
  loader,
  module: new WebAssembly.Module(decodeBase64(wasm)),
}));
