import type { Bounds } from "../base/geometry.ts";
import { memo } from "../base/memo.ts";
import type { Path } from "../shape/path.ts";
import type { Candidate, FontOrigin } from "./find/candidate.ts";
import { type Contour, controlBox, mapContours, winding } from "./outline/contour.ts";
import { fauxBold, fauxItalic } from "./outline/faux.ts";
import { contoursToPath } from "./outline/to-path.ts";
import type { FaceInfo } from "./sfnt/face-info.ts";
import type { FontFile } from "./sfnt/font-file.ts";
import { readTypographicDescender, type Stroke, verticalAdvance } from "./sfnt/metrics.ts";
import type { Typeface } from "./typeface.ts";

/** An `@` font turns the characters from this code point on. */
export const TURNED_FROM = 0x2f1;

/** What libass does to a glyph besides scaling it. */
export interface GlyphOptions {
  /** Turned a quarter anticlockwise, as an `@` font does from `TURNED_FROM` on. */
  readonly turned?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
}

const INTEGER_SCALING = 0x8;

const keyOf = (glyph: number, { turned, underline, strikeout }: GlyphOptions): number =>
  8 * glyph + (turned ? 4 : 0) + (underline ? 2 : 0) + (strikeout ? 1 : 0);

const rectangle = ({ top, bottom }: Stroke, width: number): Contour => [
  { x: 0, y: -top, kind: "on" },
  { x: width, y: -top, kind: "on" },
  { x: width, y: -bottom, kind: "on" },
  { x: 0, y: -bottom, kind: "on" },
];

/**
 * A face as libass draws it for one request, faux bold and italic included. Lengths are in font units, measured
 * from the pen on the baseline with y down: multiply by `fontSize / height` for pixels.
 */
export class Face {
  readonly file: FontFile;
  /** Its names, its index in the file and its own weight and slant. */
  readonly info: FaceInfo;
  readonly origin: FontOrigin;
  readonly typeface: Typeface;
  readonly family: string;
  readonly fauxBold: boolean;
  readonly fauxItalic: boolean;
  readonly unitsPerEm: number;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  /** Ascent plus descent: what the font size measures. */
  readonly height: number;
  /** Pixels to the em at size 256, where libass rounds advances. TrueType faces may ask for a whole number. */
  readonly hintedEm: number;
  readonly #paths = new Map<number, Path>();
  readonly #boxes = new Map<number, Bounds | undefined>();

  constructor({ file, info, origin }: Candidate, typeface: Typeface, faux: { bold: boolean; italic: boolean }) {
    this.file = file;
    this.info = info;
    this.origin = origin;
    this.typeface = typeface;
    this.family = info.families[0];
    this.fauxBold = faux.bold;
    this.fauxItalic = faux.italic;
    ({ unitsPerEm: this.unitsPerEm, ascent: this.ascent, descent: this.descent } = typeface.cell);
    this.height = this.ascent + this.descent;
    const em = (256 * this.unitsPerEm) / this.height;
    const whole = !info.postScript && typeface.sfnt.view("head").getUint16(16) & INTEGER_SCALING;
    this.hintedEm = whole ? Math.round(em) : em;
  }

  /** The glyph for a code point, or 0 if the face has none. */
  glyphFor(codePoint: number): number {
    return this.typeface.glyphFor(codePoint);
  }

  /** The advance as the font states it. `shapeRun` gives the rounded one that libass lays text out with. */
  advance(glyph: number): number {
    return this.typeface.advance(glyph);
  }

  verticalAdvance(glyph: number): number {
    return verticalAdvance(this.typeface.sfnt, glyph);
  }

  /** The glyph's outline. All faces' outlines wind the same way, so they can share a path. */
  outline(glyph: number, options: GlyphOptions = {}): Path {
    return memo(this.#paths, keyOf(glyph, options), () => contoursToPath(this.#contours(glyph, options)));
  }

  /** The box of the outline's points, control points too, by which libass wraps; undefined for a blank glyph. */
  inkBox(glyph: number, options: GlyphOptions = {}): Bounds | undefined {
    const key = keyOf(glyph, options);
    const plain = key === 8 * glyph && !this.fauxBold && !this.fauxItalic;
    return memo(this.#boxes, key, () =>
      plain ? this.typeface.box(glyph) : controlBox(this.#contours(glyph, options)),
    );
  }

  #contours(glyph: number, { turned, underline, strikeout }: GlyphOptions): Contour[] {
    let contours = this.typeface.contours(glyph);
    if (this.fauxItalic) contours = fauxItalic(contours, this.info.postScript);
    if (this.fauxBold) contours = fauxBold(contours, this.unitsPerEm / 64);
    // libass skips contours that enclose nothing.
    contours = contours.filter((contour) => contour.length > 2);
    if (winding(contours) > 0) contours = contours.map((contour) => contour.toReversed());
    const advance = turned ? this.verticalAdvance(glyph) : this.advance(glyph);
    if (turned) {
      const descender = readTypographicDescender(this.typeface.sfnt);
      contours = mapContours(contours, (x, y) => [advance + descender - y, x + descender]);
    }
    const strokes = [underline && this.typeface.underline, strikeout && this.typeface.strikeout];
    return [...contours, ...strokes.flatMap((stroke) => (stroke && advance > 0 ? [rectangle(stroke, advance)] : []))];
  }
}
