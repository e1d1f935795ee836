import { lazy } from "../base/lazy.ts";
import { type Face, TURNED_FROM } from "./face.ts";
import { harfBuzz } from "./harfbuzz/font.ts";
import { SCRIPT_LANGUAGES } from "./languages.ts";
import { memo } from "./memo.ts";
import { tagNumber } from "./sfnt/sfnt.ts";

/** How to shape one run of text that has one face, direction and script. */
export interface ShapeOptions {
  /** The part of the text to shape. What lies outside it is context, which decides joining forms. Default: all. */
  readonly start?: number;
  readonly end?: number;
  readonly direction?: "ltr" | "rtl";
  /** An ISO 15924 tag such as `Latn`. Default: that of the run's first letter. */
  readonly script?: string;
  /** A BCP 47 tag. Default: the script's usual language, as in libass. */
  readonly language?: string;
  /** Default: false, as in libass. */
  readonly kerning?: boolean;
  /** Default: true. */
  readonly ligatures?: boolean;
  /** For `@` fonts: vertical forms, and vertical advances for the characters that are turned. */
  readonly vertical?: boolean;
  /** `aegisub` leaves advances unrounded and turns kerning and ligatures off. */
  readonly metrics?: "libass" | "aegisub";
}

/** A shaped glyph. Lengths are in font units with y down: multiply by `fontSize / face.height`. */
export interface ShapedGlyph {
  readonly id: number;
  /** The index in the text of the first code point of the glyph's cluster. */
  readonly cluster: number;
  readonly xAdvance: number;
  readonly yAdvance: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/** libass shapes at size 256, in 64ths of a pixel. */
const CELL = 256 * 64;
const DIRECTIONS = { ltr: 4, rtl: 5 };
/** HarfBuzz looks at no more than this many characters on either side of a run. */
const CONTEXT = 5;
const RECORD_SIZE = 20;

/** The run being shaped, for HarfBuzz's callbacks. */
let current: { face: Face; vertical: boolean; rounded: boolean; turned: Set<number> };

function nominalGlyph(codePoint: number): number {
  const glyph = current.face.glyphFor(codePoint);
  // As in libass, only the character's own glyph takes the vertical advance, not a vertical form that replaces it.
  if (glyph !== 0 && current.vertical && codePoint >= TURNED_FROM) current.turned.add(glyph);
  return glyph;
}

function advance(glyph: number): number {
  const { face, turned, rounded } = current;
  const units = turned.has(glyph) ? face.verticalAdvance(glyph) : face.advance(glyph);
  if (!rounded) return Math.round((units * CELL) / face.height);
  return 64 * Math.round(Math.round((64 * units * face.hintedEm) / face.unitsPerEm) / 64);
}

const engine = lazy(() => {
  const hb = harfBuzz();
  const funcs = hb.c.hb_font_funcs_create();
  const answer = (name: string, parameters: string, run: (key: number, out: number) => number): number =>
    hb.c[`hb_font_funcs_set_${name}_func`](
      funcs,
      hb.callback(parameters, "i", (_font, _data, key, out) => run(key, out)),
      0,
      0,
    );
  answer("glyph_h_advance", "iiii", advance);
  answer("nominal_glyph", "iiiii", (codePoint, out) => {
    const glyph = nominalGlyph(codePoint);
    hb.heap.setUint32(out, glyph, true);
    return glyph === 0 ? 0 : 1;
  });
  answer("glyph_extents", "iiiii", (glyph, out) => {
    const { left, top, right, bottom } = current.face.typeface.box(glyph) ?? { left: 0, top: 0, right: 0, bottom: 0 };
    [left, -top, right - left, top - bottom].forEach((units, i) => {
      hb.heap.setInt32(out + 4 * i, Math.round((units * CELL) / current.face.height), true);
    });
    return 1;
  });
  return { hb, funcs, buffer: hb.c.hb_buffer_create(), languages: new Map<string, number>() };
});

const tag = (name: string): number => memo(tags, name, () => tagNumber(name));
const tags = new Map<string, number>();

function fillBuffer(text: ArrayLike<number>, from: number, options: ShapeOptions): void {
  const { hb, buffer, languages } = engine();
  const { start = 0, end = text.length, script, direction = "ltr" } = options;
  const codePoints = new Uint32Array(Math.min(text.length, end + CONTEXT) - from).map((_, i) => text[from + i]);
  hb.c.hb_buffer_reset(buffer);
  hb.lend(codePoints, (at) => hb.c.hb_buffer_add_codepoints(buffer, at, codePoints.length, start - from, end - start));
  hb.c.hb_buffer_set_direction(buffer, DIRECTIONS[direction]);
  if (script) hb.c.hb_buffer_set_script(buffer, tag(script));
  const language = options.language || SCRIPT_LANGUAGES[script ?? ""];
  if (language) {
    const name = (): number => hb.lend(Buffer.from(`${language}\0`), (at) => hb.c.hb_language_from_string(at, -1));
    hb.c.hb_buffer_set_language(buffer, memo(languages, language, name));
  }
  hb.c.hb_buffer_guess_segment_properties(buffer);
}

/** The features that libass sets, as an array of `hb_feature_t`. */
function features({ kerning = false, ligatures = true, vertical = false, metrics }: ShapeOptions): Int32Array {
  const plain = metrics === "aegisub";
  const ligate = ligatures && !plain;
  const values = { vert: vertical, vkna: vertical, kern: kerning && !plain, liga: ligate, clig: ligate };
  return Int32Array.from(Object.entries(values).flatMap(([name, on]) => [tag(name), Number(on), 0, -1]));
}

function readBuffer(from: number, unit: number): ShapedGlyph[] {
  const { hb, buffer } = engine();
  const infos = hb.c.hb_buffer_get_glyph_infos(buffer, 0);
  const positions = hb.c.hb_buffer_get_glyph_positions(buffer, 0);
  const { heap } = hb;
  return Array.from({ length: hb.c.hb_buffer_get_length(buffer) }, (_, i) => ({
    id: heap.getUint32(infos + RECORD_SIZE * i, true),
    cluster: from + heap.getUint32(infos + RECORD_SIZE * i + 8, true),
    xAdvance: unit * heap.getInt32(positions + RECORD_SIZE * i, true),
    yAdvance: 0 - unit * heap.getInt32(positions + RECORD_SIZE * i + 4, true),
    xOffset: unit * heap.getInt32(positions + RECORD_SIZE * i + 8, true),
    yOffset: 0 - unit * heap.getInt32(positions + RECORD_SIZE * i + 12, true),
  }));
}

/** Shapes code points with HarfBuzz as libass does. The glyphs come from left to right, whatever the direction. */
export function shapeRun(face: Face, text: ArrayLike<number>, options: ShapeOptions = {}): ShapedGlyph[] {
  const { hb, funcs, buffer } = engine();
  const from = Math.max(0, (options.start ?? 0) - CONTEXT);
  const font = hb.c.hb_font_create_sub_font(face.typeface.shapingFont());
  const scale = Math.floor((CELL * face.unitsPerEm) / face.height);
  current = { face, vertical: !!options.vertical, rounded: options.metrics !== "aegisub", turned: new Set() };
  try {
    hb.c.hb_font_set_funcs(font, funcs, 0, 0);
    hb.c.hb_font_set_scale(font, scale, scale);
    fillBuffer(text, from, options);
    const wanted = features(options);
    hb.lend(wanted, (at) => hb.c.hb_shape(font, buffer, at, wanted.length / 4));
  } finally {
    hb.c.hb_font_destroy(font);
  }
  return readBuffer(from, face.height / CELL);
}
