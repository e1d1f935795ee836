// Assets travel as JavaScript modules, since those are all that every bundler handles with no configuration.
// A bundler that splits code makes each a file of its own, which is fetched only when it is wanted.

import { KirafxError } from "../base/error.ts";
import type { AssetName, Assets, HarfBuzzBuild } from "../base/platform/assets.ts";
import { FALLBACK_FONT_NAME, type FontFile, memoryFontFile } from "../font/sfnt/font-file.ts";
import { decodeBase64 } from "./base64.ts";

const MODULES: Readonly<Record<AssetName, () => Promise<{ readonly default: string }>>> = {
  harfbuzz: () => import("#embedded/harfbuzz.gz"),
  "harfbuzz-subset": () => import("#embedded/harfbuzz-subset.gz"),
  font: () => import("#embedded/font.gz"),
};

const loading = new Map<AssetName, Promise<void>>();
const builds = new Map<HarfBuzzBuild, WebAssembly.Module>();
let font: FontFile | undefined;

function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function load(name: AssetName): Promise<void> {
  try {
    const bytes = await gunzip(decodeBase64((await MODULES[name]()).default));
    if (name === "font") font = memoryFontFile(FALLBACK_FONT_NAME, new Uint8Array(bytes));
    else builds.set(name, await WebAssembly.compile(bytes));
  } catch (cause) {
    loading.delete(name);
    const remedy =
      "Serve every file that the bundler wrote, and allow 'wasm-unsafe-eval' in any Content-Security-Policy";
    throw new KirafxError(`Cannot load kirafx's ${name} (${cause}). ${remedy}`, { cause });
  }
}

export const assets: Assets = {
  async prepare(wanted) {
    const names = wanted();
    for (const name of names) if (!loading.has(name)) loading.set(name, load(name));
    await Promise.all(names.map((name) => loading.get(name)));
  },
  harfBuzz(build) {
    const module = builds.get(build);
    if (!module) throw new Error(`${build} was used before it was prepared`);
    return module;
  },
  font: () => font,
};
