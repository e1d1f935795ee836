import { memo } from "../../../base/memo.ts";
import { isKana, kanaMorae, spellings, toHiragana } from "./kana.ts";
import { foldLetters, isDoubled, isVowel } from "./romaji.ts";

/** A way to read some letters: where they end, and how unlikely it is, with 0 for the usual spelling. */
export type Fit = readonly [end: number, cost: number];

const known = new Map<string, readonly string[]>();

const LOOSE = 0.6;
const LEFT_OUT = 1;

/** The letters that may spell the second half of each long vowel. */
const LENGTHENERS: Readonly<Record<string, string>> = { a: "ahr", i: "iy", u: "uh", e: "eih", o: "ouh" };

function longVowel(letters: string, at: number): Fit[] {
  const letter = letters[at];
  const fits = letter !== undefined && LENGTHENERS[letters[at - 1]]?.includes(letter);
  return fits ? [[at + 1, isVowel(letter) ? 0 : LOOSE]] : [];
}

function sokuon(letters: string, at: number): Fit[] {
  const spelt = ["tsu", "xtsu", "ltsu", "xtu", "t", "h"].filter((spelling) => letters.startsWith(spelling, at));
  const fits = spelt.map(({ length }): Fit => [at + length, 2 * LOOSE]);
  // A singer holds the vowel through a っ, and some timers write that.
  if (isVowel(letters[at]) && letters[at] === letters[at - 1]) fits.push([at + 1, LOOSE]);
  return isDoubled(letters, at) ? [[at + 1, 0], ...fits] : fits;
}

/** The ways in which the letters from `at` on may spell one mora of hiragana. */
export function moraFits(mora: string, letters: string, at: number): Fit[] {
  if (mora === "っ") return [...sokuon(letters, at), [at, LEFT_OUT]];
  if (mora === "ー") return [...longVowel(letters, at), [at, LEFT_OUT / 2]];
  const all = memo(known, mora, spellings);
  const fits = all.flatMap((one, i): Fit[] => (letters.startsWith(one, at) ? [[at + one.length, i ? 0.1 : 0]] : []));
  const [usual = ""] = all;
  if (isVowel(usual) && LENGTHENERS[letters[at - 1]]?.includes(usual)) {
    return [...fits, ...longVowel(letters, at).map(([end]): Fit => [end, LOOSE / 2]), [at, LEFT_OUT]];
  }
  if (mora === "い" && letters.startsWith("yu", at)) fits.push([at + 2, LOOSE]);
  if (/^[ぁぃぅぇぉ]$/.test(mora)) fits.push([at, LEFT_OUT]);
  // Loose spellings leave out a whispered vowel: "des", "shta".
  const stem = usual.slice(0, -1);
  if (/^(?:s|sh|k|ts|ch|f)[iu]$/.test(usual) && letters.startsWith(stem, at) && !isVowel(letters[at + stem.length])) {
    fits.push([at + stem.length, 2 * LOOSE]);
  }
  return fits;
}

/** Where a reading, in kana or in letters, may end if it starts at the letter `at`. */
export function readingEnds(reading: string, letters: string, at: number): number[] {
  if (!isKana(reading)) {
    const spelt = foldLetters(reading).replace(/[^\p{L}\p{N}]/gu, "");
    return letters.startsWith(spelt, at) ? [at + spelt.length] : [];
  }
  // A vowel may be left out only where it lengthens one of the reading's own.
  const step = (starts: number[], mora: string): number[] => [
    ...new Set(starts.flatMap((start) => moraFits(mora, letters, start).flatMap(([end]) => (end > at ? end : [])))),
  ];
  return kanaMorae(toHiragana(reading)).reduce(step, [at]);
}
