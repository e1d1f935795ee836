import type { Bounds } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { memo } from "../base/memo.ts";
import { createFont, harfBuzz } from "./harfbuzz/font.ts";
import { type Contour, controlBox } from "./outline/contour.ts";
import { harfBuzzReader } from "./outline/drawn.ts";
import { statedBox, trueTypeReader } from "./outline/truetype.ts";
import { type CharacterMap, readCharacterMap } from "./sfnt/cmap.ts";
import type { FaceInfo } from "./sfnt/face-info.ts";
import { readFeatures } from "./sfnt/features.ts";
import type { FontFile } from "./sfnt/font-file.ts";
import { readKernPairs } from "./sfnt/kern.ts";
import { type Cell, horizontalMetric, readCell, readStrikeout, readUnderline, type Stroke } from "./sfnt/metrics.ts";
import { faceOffsets, Sfnt, tagNumber } from "./sfnt/sfnt.ts";

const SHAPING_TABLES = ["cmap", "OS/2", "MVAR", "GDEF", "GSUB", "GPOS", "morx", "kerx", "ankr", "feat"];

/** One opened face of a font file, as it is stored: no size and nothing faux. Lengths are in font units. */
export class Typeface {
  readonly sfnt: Sfnt;
  readonly cell: Cell;
  readonly underline?: Stroke;
  readonly strikeout?: Stroke;
  /** The HarfBuzz font that has this face's layout tables. */
  readonly shapingFont = lazy(() => createFont(this.sfnt, SHAPING_TABLES, this.#info.variation));
  readonly kernPairs = lazy(() => readKernPairs(this.sfnt));
  readonly #features = new Map<string, readonly string[] | undefined>();
  readonly #info: FaceInfo;
  readonly #characterMap: CharacterMap;
  readonly #glyphs = new Map<number, number>();
  readonly #contours = new Map<number, readonly Contour[]>();
  readonly #harfBuzzReader = lazy(() => harfBuzzReader(this.sfnt, this.#info.variation));
  readonly #trueTypeReader = lazy(() => {
    try {
      return trueTypeReader(this.sfnt);
    } catch {
      return this.#harfBuzzReader();
    }
  });

  /** Throws if the face is broken. */
  constructor(file: FontFile, info: FaceInfo) {
    this.#info = info;
    this.sfnt = new Sfnt(file, faceOffsets(file)[info.index]);
    const delta = (tag: string): number =>
      info.variation ? Math.round(harfBuzz().c.hb_ot_metrics_get_variation(this.shapingFont(), tagNumber(tag))) : 0;
    const cell = readCell(this.sfnt, delta);
    if (!cell || cell.ascent + cell.descent <= 0) throw new RangeError("The font has no height");
    this.cell = cell;
    this.underline = readUnderline(this.sfnt, delta);
    this.strikeout = readStrikeout(this.sfnt, delta);
    this.#characterMap = readCharacterMap(this.sfnt.view("cmap"), this.sfnt.view("maxp").getUint16(4));
  }

  /** The glyph for a code point, or 0 if the face has none. */
  glyphFor(codePoint: number): number {
    return memo(this.#glyphs, codePoint, this.#characterMap);
  }

  /** The features of a layout table for an ISO 15924 script; undefined if the table does not apply. */
  features(table: "GSUB" | "GPOS", script: string): readonly string[] | undefined {
    return memo(this.#features, table + script, () => readFeatures(this.sfnt, table, script));
  }

  advance(glyph: number): number {
    if (!this.#info.variation) return horizontalMetric(this.sfnt, glyph).advance;
    return harfBuzz().c.hb_font_get_glyph_h_advance(this.shapingFont(), glyph);
  }

  /** A glyph's outline; none if the glyph is blank or broken. */
  contours(glyph: number): readonly Contour[] {
    return memo(this.#contours, glyph, () => this.#read(glyph));
  }

  /** The box of a glyph's points, with y down. */
  box(glyph: number): Bounds | undefined {
    return this.#isPlainTrueType() ? statedBox(this.sfnt, glyph) : controlBox(this.contours(glyph));
  }

  #isPlainTrueType(): boolean {
    return !this.#info.postScript && !this.#info.variation;
  }

  #read(glyph: number): Contour[] {
    try {
      if (this.#isPlainTrueType()) return this.#trueTypeReader()(glyph);
    } catch {
      // HarfBuzz, like FreeType, forgives more than opentype.js, and draws nothing for what it cannot read.
    }
    return this.#harfBuzzReader()(glyph);
  }
}
