// Assets travel as JavaScript modules, since those are all that every bundler handles with no configuration. They are
// imported plainly: given import(), esbuild writes them out for pages that never use them, and Vite before version 8
// refuses to bundle a worker. Only `prepareAssets` names them, so they are only in a bundle that opens files.

import fontData from "#embedded/font.gz";
import harfBuzzData from "#embedded/harfbuzz.gz";
import subsetData from "#embedded/harfbuzz-subset.gz";
import { KirafxError } from "../base/error.ts";
import type { AssetName, Assets, HarfBuzzBuild, PrepareAssets } from "../base/platform/assets.ts";
import { FALLBACK_FONT_NAME, type FontFile, memoryFontFile } from "../font/sfnt/font-file.ts";
import { decodeBase64 } from "./base64.ts";

const unpacking = new Map<AssetName, Promise<void>>();
const builds = new Map<HarfBuzzBuild, WebAssembly.Module>();
let font: FontFile | undefined;

async function unpack(name: AssetName): Promise<void> {
  const packed = { font: fontData, harfbuzz: harfBuzzData, "harfbuzz-subset": subsetData }[name];
  try {
    const stream = new Blob([decodeBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
    const bytes = await new Response(stream).arrayBuffer();
    if (name === "font") font = memoryFontFile(FALLBACK_FONT_NAME, new Uint8Array(bytes));
    else builds.set(name, await WebAssembly.compile(bytes));
  } catch (cause) {
    const remedy = "Use a newer browser, and allow 'wasm-unsafe-eval' in any Content-Security-Policy";
    throw new KirafxError(`Cannot load kirafx's ${name} (${cause}). ${remedy}`, { cause });
  }
}

export const prepareAssets: PrepareAssets = async (wanted) => {
  const names = wanted();
  for (const name of names) if (!unpacking.has(name)) unpacking.set(name, unpack(name));
  await Promise.all(names.map((name) => unpacking.get(name)));
};

export const assets: Assets = {
  harfBuzz(build) {
    const module = builds.get(build);
    if (!module) throw new Error(`${build} was used before it was prepared`);
    return module;
  },
  font: () => font,
};
