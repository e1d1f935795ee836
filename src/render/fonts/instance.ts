import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { lazy } from "../../base/lazy.ts";
import { buildSfnt } from "../../font/sfnt/build.ts";
import { memoryFontFile } from "../../font/sfnt/font-file.ts";
import { Sfnt, tagNumber } from "../../font/sfnt/sfnt.ts";

type Subsetter = Record<string, (...args: number[]) => number> & { memory: WebAssembly.Memory };

const WRITABLE = 2;

const subsetter = lazy(() => {
  const path = createRequire(import.meta.url).resolve("harfbuzzjs/dist/harfbuzz-subset.wasm");
  return new WebAssembly.Module(readFileSync(path));
});

/**
 * One instance of a variable font as a plain font, or undefined if HarfBuzz cannot make it. Of a font that it is
 * handed, libass draws only the default instance.
 */
export function staticInstance(sfnt: Sfnt, axes: Readonly<Record<string, number>>): Sfnt | undefined {
  const hb = new WebAssembly.Instance(subsetter()).exports as Subsetter;
  hb._initialize();
  const font = buildSfnt(sfnt.tables(sfnt.tags));
  const address = hb.malloc(font.length);
  if (address === 0) return undefined;
  new Uint8Array(hb.memory.buffer).set(font, address);
  const face = hb.hb_face_create(hb.hb_blob_create(address, font.length, WRITABLE, 0, 0), 0);
  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_keep_everything(input);
  for (const [tag, value] of Object.entries(axes))
    hb.hb_subset_input_pin_axis_location(input, face, tagNumber(tag), value);
  const made = hb.hb_subset_or_fail(face, input);
  if (made === 0) return undefined;
  const blob = hb.hb_face_reference_blob(made);
  const start = hb.hb_blob_get_data(blob, 0);
  const bytes = new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob));
  return bytes.length === 0 ? undefined : new Sfnt(memoryFontFile("instance", bytes), 0);
}
