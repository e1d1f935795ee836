import { lazy } from "../../base/lazy.ts";
import { buildSfnt } from "../sfnt/build.ts";
import { type Sfnt, tagNumber } from "../sfnt/sfnt.ts";
import { HarfBuzzModule, WRITABLE } from "./wasm.ts";

export const harfBuzz = lazy(() => new HarfBuzzModule("harfbuzz"));

const ALWAYS = ["head", "maxp", "hhea", "hmtx", "fvar", "avar", "HVAR"];

const unused = new FinalizationRegistry<{ font: number; data: number }>(({ font, data }) => {
  harfBuzz().c.hb_font_destroy(font);
  harfBuzz().c.free(data);
});

/** A HarfBuzz font scaled to font units and given only `tags` beside its basic tables. It lives as long as `sfnt`. */
export function createFont(sfnt: Sfnt, tags: readonly string[], variation: Record<string, number> = {}): number {
  const hb = harfBuzz();
  const { byteOffset: data, length } = buildSfnt(sfnt.tables([...ALWAYS, ...tags]), (size) => hb.allocate(size));
  const blob = hb.c.hb_blob_create(data, length, WRITABLE, 0, 0);
  const face = hb.c.hb_face_create(blob, 0);
  const font = hb.c.hb_font_create(face);
  hb.c.hb_face_destroy(face);
  hb.c.hb_blob_destroy(blob);
  const axes = Object.entries(variation);
  const values = new DataView(new ArrayBuffer(8 * axes.length));
  axes.forEach(([tag, value], i) => {
    values.setUint32(8 * i, tagNumber(tag), true);
    values.setFloat32(8 * i + 4, value, true);
  });
  if (axes.length > 0) hb.lend(values, (pointer) => hb.c.hb_font_set_variations(font, pointer, axes.length));
  unused.register(sfnt, { font, data });
  return font;
}
