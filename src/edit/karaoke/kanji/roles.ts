import type { Line } from "../../../ass/line.ts";
import { KirafxError } from "../../../base/error.ts";
import { comparable } from "../../../base/lists.ts";
import { unknownName } from "../../../base/names.ts";

const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const PHONETIC = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** The styles in which at least a third of the lines have such characters. Japanese songs have English lines. */
function stylesWith(characters: RegExp, lines: readonly Line[]): Set<string> {
  const votes = new Map<string, number>();
  for (const { style, text } of lines) votes.set(style, (votes.get(style) ?? 0) + (characters.test(text) ? 2 : -1));
  return new Set([...votes].flatMap(([style, sum]) => (sum >= 0 ? style : [])));
}

/** The styles to time. Beside lyrics in kana or Hangul, a style of Chinese characters alone is a translation. */
export function lyricStyles(chosen: readonly Line[], all: readonly Line[]): string[] {
  const styles = new Set(chosen.map(({ style }) => style));
  const [phonetic, any] = [PHONETIC, EAST_ASIAN].map((characters) =>
    [...stylesWith(characters, all)].filter((style) => styles.has(style)),
  );
  return phonetic.length > 0 ? phonetic : any;
}

/** The timed lines of the style `from`, or else those in Latin letters that are not English lines of the lyrics. */
export function romajiLines(from: string | undefined, all: readonly Line[]): Line[] {
  const timed = all.filter(({ isKaraoke }) => isKaraoke);
  if (from !== undefined) {
    const isNamed = ({ style }: Line): boolean => comparable(style) === comparable(`${from}`);
    if (all.some(isNamed)) return timed.filter(isNamed);
    throw new KirafxError(unknownName("style", from, [...new Set(all.map(({ style }) => style))]));
  }
  const asian = stylesWith(EAST_ASIAN, all);
  const hasOwnStyle = timed.some(({ style }) => !asian.has(style));
  const slot = ({ style, startTime }: Line): string => `${startTime} ${style}`;
  const lyrics = new Set(all.filter(({ text }) => EAST_ASIAN.test(text)).map(slot));
  return timed.filter(
    (line) => !EAST_ASIAN.test(line.text) && (!hasOwnStyle || !asian.has(line.style) || lyrics.has(slot(line))),
  );
}
