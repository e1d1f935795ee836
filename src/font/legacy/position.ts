import type { Face } from "../face.ts";
import { CELL } from "../harfbuzz/metrics.ts";
import type { ShapedGlyph } from "../shaper.ts";
import { type MarkPlace, placeOf } from "./mark-places.ts";

// HarfBuzz's WebAssembly build leaves out what libass's own does for fonts without GPOS. It is done here.

type Glyph = { -readonly [Key in keyof ShapedGlyph]: ShapedGlyph[Key] };

/** The scripts whose marks HarfBuzz places by their boxes. Those of India and South-East Asia are left alone. */
const PLAIN_SCRIPTS = new Set("Zyyy Latn Grek Cyrl Armn Geor Hebr Arab Syrc Thaa Hani Hira Kana Bopo Ethi".split(" "));
const FIRST_MARK = 0x300;
const NO_INK = { left: 0, top: 0, right: 0, bottom: 0 };

/** The glyphs of the text's combining marks, each with its character. */
function marksIn(face: Face, text: ArrayLike<number>): Map<number, string> {
  const marks = new Map<number, string>();
  for (let i = 0; i < text.length; i++) {
    if (text[i] < FIRST_MARK) continue;
    const character = String.fromCodePoint(text[i]);
    if (!/\p{Mn}/u.test(character)) continue;
    for (const mark of character.normalize("NFD")) marks.set(face.glyphFor(mark.codePointAt(0) ?? 0), mark);
  }
  marks.delete(0);
  return marks;
}

/** A pair's change is shared between its two glyphs, which matters to the box of each. */
function kern(face: Face, letters: readonly Glyph[]): void {
  const unit = face.height / CELL;
  for (const pairs of face.typeface.kernPairs()) {
    for (let i = 1; i < letters.length; i++) {
      const left = letters[i - 1];
      const right = letters[i];
      const change = Math.round(pairs(left.id, right.id) / unit);
      const half = change >> 1;
      left.xAdvance += half * unit;
      right.xAdvance += (change - half) * unit;
      right.xOffset += (change - half) * unit;
    }
  }
}

/** Puts the marks that follow each letter, in the text's order, over or under its box. */
function placeMarks(face: Face, glyphs: readonly Glyph[], marks: ReadonlyMap<number, string>, isRtl: boolean): void {
  let letter: Glyph | undefined;
  let last: MarkPlace | undefined;
  /** How far the letter and its marks so far reach on the side of `last`, counted away from the baseline. */
  let reach = 0;
  for (const glyph of glyphs) {
    const mark = marks.get(glyph.id);
    if (mark === undefined && glyph.xAdvance !== 0) [letter, last] = [glyph, undefined];
    const place = mark === undefined ? undefined : placeOf(mark);
    if (!place || !letter) continue;
    const { along, side, isAttached } = place;
    const [base, box] = [letter, glyph].map(({ id }) => face.typeface.box(id) ?? NO_INK);
    const room = face.advance(letter.id);
    const width = box.right - box.left;
    const height = box.bottom - box.top;
    const left = along === "between" ? (isRtl ? 0 : room) - width / 2 : (room - width) * along;
    glyph.xAdvance = 0;
    glyph.xOffset = left - box.left - (isRtl ? 0 : letter.xAdvance);
    glyph.yOffset = 0;
    if (place !== last) reach = side > 0 ? base.bottom : -base.top;
    last = place;
    if (side === 0) continue;
    const near = side > 0 ? box.top : -box.bottom;
    const wanted = reach + (isAttached ? 0 : face.unitsPerEm / 16) - near;
    // A mark that was drawn further out than it needs to be stays there if below, and comes half-way if above.
    const shift = wanted >= 0 ? wanted : side > 0 ? 0 : wanted / 2;
    glyph.yOffset = side * shift;
    reach = near + shift + height;
  }
}

/** Kerns a shaped run by the `kern` table and places its marks, as far as the font's GPOS table has not. */
export function positionWithoutGpos(
  face: Face,
  text: ArrayLike<number>,
  glyphs: readonly Glyph[],
  { script, isRtl, kerning }: { readonly script: string; readonly isRtl: boolean; readonly kerning: boolean },
): void {
  const mayKern = kerning && face.typeface.kernPairs().length > 0;
  const marks = marksIn(face, text);
  if (!mayKern && marks.size === 0) return;
  const features = face.typeface.features("GPOS", script);
  const letters = glyphs.filter(({ id, xAdvance }) => xAdvance !== 0 && !marks.has(id));
  if (mayKern && !features?.includes("kern")) kern(face, letters);
  if (!features && PLAIN_SCRIPTS.has(script)) placeMarks(face, isRtl ? glyphs.toReversed() : glyphs, marks, isRtl);
}
