import { isKana, joins, toHiragana } from "./kana.ts";
import { foldLetters } from "./romaji.ts";

/** The least part of a line that can be timed: a mora of kana, a kanji, a Hangul block, or another letter or digit. */
export interface Unit {
  readonly kind: "hiragana" | "katakana" | "kanji" | "hangul" | "letter" | "digit";
  /** As it is written. */
  text: string;
  /** In hiragana, or in lower case without accents. */
  sound: string;
  /** Its first character in the line, counting the brackets and quotes that open before it. */
  readonly first: number;
  /** Whether it follows a unit of its kind with nothing between. */
  readonly continues: boolean;
}

const OPENING = /^[\p{Ps}\p{Pi}¿¡]$/u;

function kindOf(char: string, last: Unit | undefined): Unit["kind"] | undefined {
  if (/^[ー〜~]$/.test(char)) return last?.kind.endsWith("ana") ? last.kind : undefined;
  if (isKana(char)) return char < "ァ" ? "hiragana" : "katakana";
  if (/^\p{sc=Hangul}/u.test(char)) return "hangul";
  // A repeat mark is like a kanji: it stands for a few letters that are not known beforehand.
  if (/^[\p{sc=Han}〆ゝゞヽヾ]/u.test(char)) return "kanji";
  return /^\p{N}/u.test(char) ? "digit" : /^\p{L}/u.test(char) ? "letter" : undefined;
}

/** The units among a line's characters. Spaces and other marks belong to the unit before them. */
export function readUnits(chars: readonly string[]): Unit[] {
  const units: Unit[] = [];
  let last: Unit | undefined;
  let opened: number | undefined;
  let isQuoted = false;
  chars.forEach((text, i) => {
    const char = text.normalize("NFKC");
    const kind = kindOf(char, last);
    if (!kind) {
      if (char === '"') isQuoted = !isQuoted;
      if (OPENING.test(char) || (char === '"' && isQuoted)) opened ??= i;
      else if (!/\s/.test(char)) opened = undefined;
      if (!/^['’]$/.test(char)) last = undefined;
      return;
    }
    const sound = kind.endsWith("ana") ? toHiragana(char).replace(/[〜~]/, "ー") : foldLetters(char);
    if (last && joins(last.sound, sound)) {
      last.text += text;
      last.sound += sound;
      return;
    }
    last = { kind, text, sound, first: opened ?? i, continues: last?.kind === kind };
    units.push(last);
    opened = undefined;
  });
  return units;
}
