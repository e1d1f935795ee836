import { KirafxError } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import type { FaceInfo } from "../sfnt/face-info.ts";
import type { FontFile } from "../sfnt/font-file.ts";
import { tagNumber } from "../sfnt/sfnt.ts";
import { HarfBuzzModule, WRITABLE } from "./wasm.ts";

const subsetter = lazy(() => new HarfBuzzModule("harfbuzz-subset"));

/** A variable font's named instance as an ordinary font, with all its glyphs and features. */
export function instantiate(file: FontFile, { index, variation = {}, fullNames }: FaceInfo): Uint8Array {
  const hb = subsetter();
  const { c } = hb;
  return hb.lend(file.read(0, file.size), (data) => {
    const blob = c.hb_blob_create(data, file.size, WRITABLE, 0, 0);
    const face = c.hb_face_create(blob, index);
    const input = c.hb_subset_input_create_or_fail();
    c.hb_subset_input_keep_everything(input);
    for (const [tag, value] of Object.entries(variation)) {
      c.hb_subset_input_pin_axis_location(input, face, tagNumber(tag), value);
    }
    const instance = c.hb_subset_or_fail(face, input);
    const result = c.hb_face_reference_blob(instance || c.hb_face_get_empty());
    const start = c.hb_blob_get_data(result, 0);
    const bytes = new Uint8Array(hb.heap.buffer, start, c.hb_blob_get_length(result)).slice();
    c.hb_subset_input_destroy(input);
    for (const made of [instance, face]) c.hb_face_destroy(made);
    for (const made of [result, blob]) c.hb_blob_destroy(made);
    if (bytes.length > 0) return bytes;
    throw new KirafxError(`cannot make a static font of "${fullNames[0]}". Use a static one`, { file: file.name });
  });
}
