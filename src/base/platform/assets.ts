import type { FontFile } from "../../font/sfnt/font-file.ts";

export { assets, prepareAssets } from "#platform/assets";

/** HarfBuzz's two builds: one shapes text, and the other makes static fonts of variable ones. */
export type HarfBuzzBuild = "harfbuzz" | "harfbuzz-subset";

export type AssetName = HarfBuzzBuild | "font";

/** The large files that laying out text needs. libass is apart, so that a page that does not draw goes without it. */
export interface Assets {
  /** A build of HarfBuzz, compiled. */
  harfBuzz(build: HarfBuzzBuild): WebAssembly.Module;
  /** kirafx's own font, which is the last fallback; undefined if it is not there. */
  font(): FontFile | undefined;
}

/** Makes assets ready for the synchronous calls of `Assets`. Where they are on a disk, `wanted` is not even asked. */
export type PrepareAssets = (wanted: () => readonly AssetName[]) => Promise<void>;
