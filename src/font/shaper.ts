import { encodeUtf8 } from "../base/bytes.ts";
import { lazy } from "../base/lazy.ts";
import { memo } from "../base/memo.ts";
import type { Face } from "./face.ts";
import { harfBuzz } from "./harfbuzz/font.ts";
import { CELL, createMeasuredFont } from "./harfbuzz/metrics.ts";
import { SCRIPT_LANGUAGES } from "./languages.ts";
import { positionWithoutGpos } from "./legacy/position.ts";
import { withPresentationForms } from "./legacy/presentation-forms.ts";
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

const DIRECTIONS = { ltr: 4, rtl: 5 };
/** HarfBuzz looks at no more than this many characters on either side of a run. */
const CONTEXT = 5;
const RECORD_SIZE = 20;
/** The features that libass sets; it leaves the rest to HarfBuzz. */
const FEATURES = ["kern", "liga", "clig", "vert", "vkna"];

const sharedBuffer = lazy(() => harfBuzz().c.hb_buffer_create());
const scripts = new Map<string, number>();
const languages = new Map<string, number>();
const featureLists = new Map<number, number>();

const languageOf = (name: string): number =>
  harfBuzz().lend(encodeUtf8(`${name}\0`), (at) => harfBuzz().c.hb_language_from_string(at, -1));

function fillBuffer(text: ArrayLike<number>, from: number, options: ShapeOptions): void {
  const { start = 0, end = text.length, script, direction = "ltr" } = options;
  const hb = harfBuzz();
  const buffer = sharedBuffer();
  const count = Math.min(text.length, end + CONTEXT) - from;
  const at = hb.allocate(4 * count).byteOffset;
  const { heap, c } = hb;
  for (let i = 0; i < count; i++) heap.setUint32(at + 4 * i, text[from + i], true);
  c.hb_buffer_clear_contents(buffer);
  c.hb_buffer_add_codepoints(buffer, at, count, start - from, end - start);
  c.free(at);
  c.hb_buffer_set_direction(buffer, DIRECTIONS[direction]);
  const language = options.language || SCRIPT_LANGUAGES[script ?? ""];
  if (script) c.hb_buffer_set_script(buffer, memo(scripts, script, tagNumber));
  if (language) c.hb_buffer_set_language(buffer, memo(languages, language, languageOf));
  c.hb_buffer_guess_segment_properties(buffer);
}

/** The address of a lasting `hb_feature_t` array in which each of `FEATURES` is on if its bit is. */
function featureList(bits: number): number {
  const values = Int32Array.from(FEATURES.flatMap((name, i) => [tagNumber(name), (bits >> i) & 1, 0, -1]));
  const list = harfBuzz().allocate(values.byteLength);
  list.set(new Uint8Array(values.buffer));
  return list.byteOffset;
}

function featureBits({ kerning = false, ligatures = true, vertical = false, metrics }: ShapeOptions): number {
  const optional = metrics === "aegisub" ? 0 : (kerning ? 0b1 : 0) | (ligatures ? 0b110 : 0);
  return optional | (vertical ? 0b11000 : 0);
}

function readBuffer(from: number, unit: number): ShapedGlyph[] {
  const hb = harfBuzz();
  const buffer = sharedBuffer();
  const infos = hb.c.hb_buffer_get_glyph_infos(buffer, 0);
  const positions = hb.c.hb_buffer_get_glyph_positions(buffer, 0);
  const { heap } = hb;
  const glyphs: ShapedGlyph[] = [];
  for (let at = 0, end = RECORD_SIZE * hb.c.hb_buffer_get_length(buffer); at < end; at += RECORD_SIZE) {
    glyphs.push({
      id: heap.getUint32(infos + at, true),
      cluster: from + heap.getUint32(infos + at + 8, true),
      xAdvance: unit * heap.getInt32(positions + at, true),
      yAdvance: 0 - unit * heap.getInt32(positions + at + 4, true),
      xOffset: unit * heap.getInt32(positions + at + 8, true),
      yOffset: 0 - unit * heap.getInt32(positions + at + 12, true),
    });
  }
  return glyphs;
}

/** Shapes code points with HarfBuzz as libass does. The glyphs come from left to right, whatever the direction. */
export function shapeRun(face: Face, text: ArrayLike<number>, options: ShapeOptions = {}): ShapedGlyph[] {
  const { c } = harfBuzz();
  const from = Math.max(0, (options.start ?? 0) - CONTEXT);
  const font = createMeasuredFont(face, !!options.vertical, options.metrics !== "aegisub");
  try {
    fillBuffer(withPresentationForms(face, text, options.script), from, options);
    c.hb_shape(font, sharedBuffer(), memo(featureLists, featureBits(options), featureList), FEATURES.length);
  } finally {
    c.hb_font_destroy(font);
  }
  const glyphs = readBuffer(from, face.height / CELL);
  const kerning = (featureBits(options) & 1) === 1;
  positionWithoutGpos(face, text, glyphs, {
    script: options.script || "Zyyy",
    isRtl: options.direction === "rtl",
    kerning,
  });
  return glyphs;
}
