import { readFileSync } from "node:fs";
import type { Assets, PrepareAssets } from "../base/platform/assets.ts";
import { DiskFontFile, FALLBACK_FONT_NAME } from "../font/sfnt/font-file.ts";
import { files } from "./files.ts";
import { packagePath } from "./paths.ts";
import { ownRequire } from "./require.ts";
import { withLateOptimising } from "./v8-flags.ts";

export const prepareAssets: PrepareAssets = async () => {};

export const assets: Assets = {
  harfBuzz(build) {
    const bytes = readFileSync(ownRequire().resolve(`harfbuzzjs/dist/${build}.wasm`));
    return withLateOptimising(() => new WebAssembly.Module(bytes));
  },
  font() {
    const path = packagePath("dist", "fonts", FALLBACK_FONT_NAME);
    const size = files.sizeOf(path);
    return size === undefined ? undefined : new DiskFontFile(path, size);
  },
};
