// Drawing is synchronous, so libass is not gzipped as the other assets are: a page can unpack those only with await.

import { loader, wasm } from "#embedded/libass";
import { lazy } from "../base/lazy.ts";
import type { LibassBinary } from "../render/libass/instance.ts";
import { decodeBase64 } from "./base64.ts";

export const libassBinary: () => LibassBinary = lazy(() => ({
  loader,
  module: new WebAssembly.Module(decodeBase64(wasm)),
}));
