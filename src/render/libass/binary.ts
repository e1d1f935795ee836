import { readFileSync } from "node:fs";
import { lazy, lazyRequire } from "../../base/lazy.ts";
import { packagePath } from "../../base/paths.ts";
import type { LibassBinary } from "./instance.ts";
import { Libass } from "./libass.ts";

/** Where the build put a file of libass. */
export const libassFile = (name: "loader.cjs" | "libass.wasm"): string => packagePath("dist", "libass", name);

/** The packaged libass, read and compiled on first use. */
export const libassBinary: () => LibassBinary = lazy(() => ({
  loader: lazyRequire<LibassBinary["loader"]>(libassFile("loader.cjs"))(),
  module: new WebAssembly.Module(readFileSync(libassFile("libass.wasm"))),
}));

/** The thread's one libass. Its heap is never given back, so all drawing shares it. */
export const sharedLibass: () => Libass = lazy(() => new Libass(libassBinary()));
