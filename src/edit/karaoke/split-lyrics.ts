import { isKana } from "./kanji/kana.ts";
import { readRomaji } from "./kanji/romaji.ts";
import { readUnits } from "./kanji/units.ts";

/** Gives the index of the character that starts each syllable. */
type Splitter = (chars: readonly string[]) => number[];

const isLetter = (char: string | undefined): boolean => /^[\p{L}\p{N}]/u.test(char ?? "");

/** Words, with each kana, kanji and Hangul block as a word. `clings` tells the kana that stay with the one before. */
const byUnit =
  (clings: RegExp): Splitter =>
  (chars) =>
    readUnits(chars)
      .filter(({ kind, sound, continues }, i) =>
        isKana(sound) ? i === 0 || !clings.test(sound) : kind === "kanji" || kind === "hangul" || !continues,
      )
      .map(({ first }) => first);

/** Romaji by morae, with a doubled consonant in front of its vowel's: so-tto. `clings` tells those that are not cut off. */
const byMora =
  (clings: RegExp): Splitter =>
  (chars) => {
    // One letter for each character, so that a mora can be traced back to its place.
    const word = chars.map((char) => (isLetter(char) ? char.normalize("NFD")[0] : char === "'" ? char : "-")).join("");
    const { morae } = readRomaji([word]);
    const places = chars.flatMap((char, i) => (isLetter(char) ? i : []));
    const all = [...morae.values()];
    if (!/^[a-z'-]*$/i.test(word) || all.some(({ kana }) => kana === undefined)) return [];
    const firsts = readUnits(chars).map(({ first }) => first);
    return all
      .filter(({ start, kana = "" }, i) => {
        const startsWord = !isLetter(chars[places[start] - 1]);
        return startsWord || (all[i - 1].kana !== "っ" && !clings.test(kana));
      })
      .map(({ start }) => firsts[start]);
  };

const NOTHING = /^$/;
const SPLITTERS = [byUnit(NOTHING), byMora(NOTHING), byUnit(/^[っー]$/), byMora(/^ん$/), byUnit(/^[っーん]$/)];

/** The usual ways to cut lyrics into syllables, likeliest first: by word or character, and romaji by mora. */
export const waysToSplit = (chars: readonly string[]): number[][] =>
  SPLITTERS.map((split) => split(chars)).filter((starts) => starts.length > 0);
