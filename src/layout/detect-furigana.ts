import { lazy } from "../base/lazy.ts";
import { parseText } from "../format/tags/text.ts";
import { hasKaraoke, readSyllables } from "./syllables.ts";

/** The characters that may be furigana marks. */
export const MARKS = /[|｜#＃]/;

const KANJI = String.raw`[\p{sc=Han}々〆ヶ]`;
/** The scripts that readings are written in, but for Latin. */
const PHONETIC = String.raw`[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\p{sc=Hangul}ーˊˇˋ˙]`;
const BAR = "[|｜][<＜!！]?";

const patterns = lazy(() => ({
  /** Syllables that nobody would write but for a reading: `漢|かん`, `love|ラブ`, `汉|hàn` and `#|じ`. */
  reading: new RegExp(
    [
      String.raw`(?:${KANJI}|[\p{sc=Latin}\d])${BAR}${PHONETIC}+\p{P}*$`,
      String.raw`^${KANJI}{1,4}${BAR}\p{Ll}+$`,
      String.raw`^[#＃]${BAR}\p{L}`,
    ].join("|"),
    "u",
  ),
  endsInKanji: new RegExp(`${KANJI}$`, "u"),
}));

const isHold = (syllable: string): boolean => syllable === "#" || syllable === "＃";

/** A line's syllables without their tags and outer spaces, and whether it is timed. */
function syllablesOf(text: string): { syllables: string[]; isTimed: boolean } {
  const parts = parseText(text);
  const { timings, ofPart } = readSyllables(parts, 0);
  const texts = timings.map(() => "");
  for (const [i, part] of parts.entries()) if (part.type === "text") texts[ofPart[i]] += part.text;
  // A reading ends with its row.
  const rows = texts.flatMap((syllable) => syllable.split("\\N"));
  return { syllables: rows.map((row) => row.trim()).filter(Boolean), isTimed: hasKaraoke(parts) };
}

/** Whether some syllables have a reading, or a kanji that a `#` holds. */
function hasPlainMarks(syllables: readonly string[]): boolean {
  const { reading, endsInKanji } = patterns();
  return syllables.some(
    (syllable, i) => reading.test(syllable) || (isHold(syllable) && endsInKanji.test(syllables[i - 1] ?? "")),
  );
}

/**
 * Gives the test of whether a line's `|` and `#` are furigana marks, for a file whose source lines have `texts`.
 * A timed line can show that by itself. Once one has, it is also believed of an untimed line with a plain reading, and
 * of a timed line with a lone `#` or a bar that touches text on both sides.
 */
export function furiganaDetector(texts: () => readonly string[]): (text: string) => boolean {
  const isInUse = lazy(() =>
    texts()
      .filter((text) => MARKS.test(text))
      .map(syllablesOf)
      .some(({ syllables, isTimed }) => isTimed && hasPlainMarks(syllables)),
  );
  return (text) => {
    if (!MARKS.test(text)) return false;
    const { syllables, isTimed } = syllablesOf(text);
    if (hasPlainMarks(syllables)) return isTimed || isInUse();
    return isTimed && syllables.some((syllable) => isHold(syllable) || /\S[|｜]\S/.test(syllable)) && isInUse();
  };
}

/** Whether a syllable is ordinary text even in a line with furigana: `#1`, or a bar with a space on each side. */
export function isPlainText(syllable: string): boolean {
  return /^\s*[#＃][\p{sc=Latin}\d][^|｜]*$|^[^|｜]*\s[|｜]\s/u.test(syllable);
}
