import { lazy } from "../../base/lazy.ts";
import type { Face } from "../face.ts";

// A font without layout tables for Arabic or Hebrew has those shapes as characters of their own. libass's HarfBuzz
// finds them; the WebAssembly build does not.

/** Stands where a character went into its neighbour's form. It draws nothing and joins that cluster. */
const ABSORBED = 0x200d;
const JOINERS = [0x200d, 0x640];
const LAM = 0x644;
const BLOCKS = [
  [0xfb1d, 0xfbb1],
  [0xfbd3, 0xfbe7],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
];

const keyOf = (...codes: number[]): string => String.fromCodePoint(...codes).normalize("NFKD");
const isMark = (code: number): boolean => /\p{Mn}/u.test(String.fromCodePoint(code));

/** The forms of each letter or ligature. Unicode lists Arabic's as isolated, final, initial, medial. */
const forms = lazy(() => {
  const all = new Map<string, number[]>();
  for (const [first, last] of BLOCKS) {
    for (let code = first; code <= last; code++) all.set(keyOf(code), [...(all.get(keyOf(code)) ?? []), code]);
  }
  return all;
});

function joinArabic(face: Face, text: readonly number[]): number[] {
  const result = [...text];
  const letters = [...text.keys()].filter((i) => !isMark(text[i]));
  const formCount = (at: number | undefined): number =>
    at === undefined ? 0 : JOINERS.includes(text[at]) ? 4 : (forms().get(keyOf(text[at]))?.length ?? 0);
  const joins = (k: number): boolean => formCount(letters[k]) > 2 && formCount(letters[k + 1]) > 1;
  for (let k = 0; k < letters.length; k++) {
    const at = letters[k];
    const next = letters[k + 1];
    const isFinal = Number(joins(k - 1));
    const ligature = text[at] === LAM && joins(k) ? forms().get(keyOf(LAM, text[next]))?.[isFinal] : undefined;
    const form = forms().get(keyOf(text[at]))?.[isFinal + 2 * Number(joins(k))];
    if (ligature && face.glyphFor(ligature)) {
      [result[at], result[next]] = [ligature, ABSORBED];
      k++;
    } else if (form && face.glyphFor(form)) result[at] = form;
  }
  return result;
}

function composeHebrew(face: Face, text: readonly number[]): number[] {
  const result = [...text];
  for (let at = 1, letter = 0; at < text.length; at++) {
    if (!isMark(text[at])) letter = at;
    const form = letter < at ? forms().get(keyOf(result[letter], text[at]))?.[0] : undefined;
    if (!form || !face.glyphFor(form)) continue;
    // The other marks stay last, as libass measures a cluster from its leftmost glyph.
    result.splice(at, 1);
    result.splice(letter, 1, form, ABSORBED);
  }
  return result;
}

/** A run's text, of the same length, with the presentation forms that the face needs in the place of its letters. */
export function withPresentationForms(face: Face, text: ArrayLike<number>, script?: string): ArrayLike<number> {
  const has = (table: "GSUB" | "GPOS", features: RegExp): boolean =>
    face.typeface.features(table, script ?? "")?.some((tag) => features.test(tag)) ?? false;
  if (script === "Arab" && !has("GSUB", /isol|fina|medi|init/)) return joinArabic(face, Array.from(text));
  if (script === "Hebr" && !has("GPOS", /mark/)) return composeHebrew(face, Array.from(text));
  return text;
}
