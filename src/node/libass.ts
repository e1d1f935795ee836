import { readFileSync } from "node:fs";
import { lazy } from "../base/lazy.ts";
import type { LibassBinary } from "../render/libass/instance.ts";
import { packagePath } from "./paths.ts";
import { ownRequire } from "./require.ts";

/** Where the build put a file of libass. */
export const libassFile = (name: "loader.cjs" | "libass.wasm"): string => packagePath("dist", "libass", name);

export const libassBinary: () => LibassBinary = lazy(() => ({
  loader: ownRequire()(libassFile("loader.cjs")),
  module: new WebAssembly.Module(readFileSync(libassFile("libass.wasm"))),
}));
