import { lazy } from "../../base/lazy.ts";
import { type Face, TURNED_FROM } from "../face.ts";
import { harfBuzz } from "./font.ts";

/** libass shapes at size 256, in 64ths of a pixel. */
export const CELL = 256 * 64;

const NO_INK = { left: 0, top: 0, right: 0, bottom: 0 };

// The run being shaped, for HarfBuzz's callbacks.
let face: Face;
let rounded = true;
let turned: Set<number> | undefined;

function nominalGlyph(_font: number, _data: number, codePoint: number, out: number): number {
  const glyph = face.glyphFor(codePoint);
  if (glyph === 0) return 0;
  // As in libass, only the character's own glyph takes the vertical advance, not a vertical form that replaces it.
  if (codePoint >= TURNED_FROM) turned?.add(glyph);
  harfBuzz().heap.setUint32(out, glyph, true);
  return 1;
}

function advance(_font: number, _data: number, glyph: number): number {
  const units = turned?.has(glyph) ? face.verticalAdvance(glyph) : face.advance(glyph);
  if (!rounded) return Math.round((units * CELL) / face.height);
  return 64 * Math.round(Math.round((64 * units * face.hintedEm) / face.unitsPerEm) / 64);
}

function extents(_font: number, _data: number, glyph: number, out: number): number {
  const { left, top, right, bottom } = face.typeface.box(glyph) ?? NO_INK;
  [left, -top, right - left, top - bottom].forEach((units, i) => {
    harfBuzz().heap.setInt32(out + 4 * i, Math.round((units * CELL) / face.height), true);
  });
  return 1;
}

const callbacks = lazy(() => {
  const hb = harfBuzz();
  const funcs = hb.c.hb_font_funcs_create();
  hb.c.hb_font_funcs_set_nominal_glyph_func(funcs, hb.callback("iiiii", "i", nominalGlyph), 0, 0);
  hb.c.hb_font_funcs_set_glyph_h_advance_func(funcs, hb.callback("iiii", "i", advance), 0, 0);
  hb.c.hb_font_funcs_set_glyph_extents_func(funcs, hb.callback("iiiii", "i", extents), 0, 0);
  return funcs;
});

/** A HarfBuzz font with the glyphs and advances that libass gives it. Destroy it before making the next. */
export function createMeasuredFont(measured: Face, vertical: boolean, roundAdvances: boolean): number {
  const { c } = harfBuzz();
  face = measured;
  rounded = roundAdvances;
  turned = vertical ? new Set() : undefined;
  const font = c.hb_font_create_sub_font(face.typeface.shapingFont());
  const scale = Math.floor((CELL * face.unitsPerEm) / face.height);
  c.hb_font_set_funcs(font, callbacks(), 0, 0);
  c.hb_font_set_scale(font, scale, scale);
  return font;
}
