import { kanaFor, romanize } from "./kana.ts";

/** One beat of Japanese speech, or a letter that is not part of one. */
export interface Mora {
  readonly start: number;
  readonly end: number;
  /** Its hiragana; undefined if it is not Japanese. */
  readonly kana: string | undefined;
}

/** A timed line as bare letters, with all that is known of each. */
export interface Romaji {
  readonly letters: string;
  /** The syllable of each letter. */
  readonly syllable: readonly number[];
  /** The letters that begin a word. Empty if the line's spaces do not part words. */
  readonly wordStarts: ReadonlySet<number>;
  /** The places where a syllable or a word begins or ends. */
  readonly edges: ReadonlySet<number>;
  /** The morae by their first letter. */
  readonly morae: ReadonlyMap<number, Mora>;
}

export const isVowel = (letter: string | undefined): boolean => letter !== undefined && "aiueo".includes(letter);

/** Lower-case letters with no accents. Kana are spelt out, and ō and ô become oo. */
export function foldLetters(text: string): string {
  return romanize(text.normalize("NFKC").toLowerCase())
    .replace(/[À-ɏḀ-ỿ]/g, (letter) => letter.normalize("NFD"))
    .replace(/([aiueo])[\u0302\u0304]/g, "$1$1")
    .replace(/\p{M}/gu, "");
}

/** Whether the letter at `at` is the first of a doubled consonant, which is how っ is spelt. */
export function isDoubled(letters: string, at: number): boolean {
  const letter = letters[at] ?? "";
  if (!/[b-df-hj-mp-tv-z]/.test(letter)) return false;
  return letter === "q" || letter === letters[at + 1] || /^(?:tch|dj|dg|ck)/.test(letters.slice(at, at + 3));
}

function moraAt(letters: string, start: number, breaks: ReadonlySet<number>, spaces: ReadonlySet<number>): Mora {
  const letter = letters[start];
  const next = letters[start + 1];
  const isNasal = letter === "n" && (breaks.has(start + 1) || !(isVowel(next) || next === "y"));
  if (isNasal || (letter === "m" && /[bmp]/.test(next ?? ""))) return { start, end: start + 1, kana: "ん" };
  if (isDoubled(letters, start)) return { start, end: start + 1, kana: "っ" };
  const length = [...letters.slice(start, start + 4)].findIndex(isVowel) + 1;
  const isWhole = length > 0 && [1, 2, 3].every((i) => i >= length || !spaces.has(start + i));
  const kana = isWhole ? kanaFor(letters.slice(start, start + length)) : undefined;
  // An h after o marks a long vowel, as in "Ohno".
  if (!kana) return { start, end: start + 1, kana: letter === "h" && letters[start - 1] === "o" ? "う" : undefined };
  return { start, end: start + length, kana };
}

/** Reads the syllables of a line of romaji or kana. */
export function readRomaji(syllables: readonly string[]): Romaji {
  let letters = "";
  const syllable: number[] = [];
  const wordStarts = new Set<number>();
  const breaks = new Set([0]);
  syllables.forEach((text, i) => {
    // A syllable that is only a dash or a tilde holds the vowel before it.
    const isHeld = /^\s*[-~〜～ー]+\s*$/.test(text) && isVowel(letters.at(-1));
    for (const char of isHeld ? letters.slice(-1) + text : foldLetters(text)) {
      if (/[\p{L}\p{N}]/u.test(char)) {
        letters += char;
        while (syllable.length < letters.length) syllable.push(i);
      } else (/\s/.test(char) ? wordStarts : breaks).add(letters.length);
    }
    breaks.add(letters.length);
  });
  for (const at of wordStarts) breaks.add(at);
  const morae = new Map<number, Mora>();
  for (let at = 0; at < letters.length; at = morae.get(at)?.end ?? at)
    morae.set(at, moraAt(letters, at, breaks, wordStarts));
  // Some lyrics have a space after nearly every syllable.
  const sung = new Set(syllable).size;
  if (sung > 4 && wordStarts.size > 0.75 * (sung - 1)) wordStarts.clear();
  return { letters, syllable, wordStarts, edges: breaks, morae };
}

/** The morae from the letter `start` on, `most` at most. None if no mora starts there. */
export function moraeFrom({ morae }: Romaji, start: number, most: number): Mora[] {
  const found: Mora[] = [];
  for (let mora = morae.get(start); mora && found.length < most; mora = morae.get(mora.end)) found.push(mora);
  return found;
}
