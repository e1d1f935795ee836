import { lazy } from "../../../base/lazy.ts";
import { moraeFrom, type Romaji } from "./romaji.ts";
import { readingEnds } from "./sounds.ts";
import { NATIVE_READINGS } from "./word-lists.ts";

const nativeReadings = lazy(
  () =>
    new Map(NATIVE_READINGS.match(/\S+/g)?.map((entry) => [entry[0], entry.slice(1).split(",").flatMap(withVoicing)])),
);

/** A Chinese-derived reading is one mora, and at most one of a few endings. Most compounds are made of them. */
const CHINESE = /^[^aiueo]*(?:[aiueo](?:[^aiueo]|ku|tsu|tu|chi|ti)?|[aeu]i|[ou]u|oo|ee|[ei]ki)$/;
const VOICED = /^[がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ]/;

/** How unlikely a reading of 1, 2, 3… morae is. */
const BY_LENGTH = [0.9, 0.7, 1.3, 2.4, 4, 6, 8, 10];
const LONGEST_USUAL = 5;

/** Where a kanji stands. */
export interface KanjiPlace {
  readonly kanji: string;
  readonly afterKanji: boolean;
  readonly beforeKanji: boolean;
}

export interface KanjiFit {
  readonly end: number;
  readonly cost: number;
  /** Whether it does not sound like the reading of one kanji. */
  readonly isOdd: boolean;
}

function shapeCost(spelt: string, kana: readonly string[], { afterKanji, beforeKanji }: KanjiPlace): number {
  const isChinese = kana.length === 1 || CHINESE.test(spelt);
  const inCompound = afterKanji || beforeKanji;
  let cost = BY_LENGTH[kana.length - 1];
  if (isChinese && inCompound && kana.length === 2) cost -= 0.6;
  // Native words do not begin with r, have no きゃ and the like, and are voiced only as the second half of a compound.
  if (!isChinese && /^[らりるれろ]/.test(kana[0])) cost += 1.5;
  if (!isChinese && kana.some((mora) => mora.length > 1)) cost += 1.5;
  if (VOICED.test(kana[0])) cost += afterKanji || isChinese ? 0 : 0.5;
  if (/^[んっ]/.test(kana[0])) cost += 6;
  return cost + (kana.slice(0, -1).some((mora) => /[んっ]/.test(mora)) ? 1.2 : 0);
}

/** A reading, and its voiced forms, which it may take as the second half of a compound: そら is ぞら in 夜空. */
function withVoicing(reading: string): string[] {
  const voiced = ["\u3099", "\u309a"].map((mark) => (reading[0] + mark).normalize() + reading.slice(1));
  return [reading, ...voiced.filter(({ length }) => length === reading.length)];
}

/** The readings that a kanji may have from the letter `at` on: those that are listed, and any that sound right. */
export function kanjiFits(place: KanjiPlace, romaji: Romaji, at: number): KanjiFit[] {
  const { letters, syllable, wordStarts } = romaji;
  const morae = moraeFrom(romaji, at, BY_LENGTH.length);
  const splitsVowel = !wordStarts.has(at) && at > 0 && /^(?:ou|uu|oo|ei|ee)/.test(letters.slice(at - 1, at + 1));
  const splitsSyllable = at > 0 && syllable[at] === syllable[at - 1] && !wordStarts.has(at);
  const listed = nativeReadings().get(place.kanji) ?? [];
  const known = new Set(listed.flatMap((reading) => readingEnds(reading, letters, at)));
  return morae.map(({ end }, i) => {
    const own = morae.slice(0, i + 1);
    const foreign = own.filter(({ kana }) => kana === undefined).length;
    const spaces = own.slice(1).filter(({ start }) => wordStarts.has(start)).length;
    const kana = own.map((mora) => mora.kana ?? "?");
    const sound = known.has(end)
      ? -0.2
      : shapeCost(letters.slice(at, end), kana, place) + 1.5 * foreign + (splitsVowel ? 0.8 : 0);
    const cost = sound + 2.5 * spaces + (splitsSyllable ? 0.5 : 0);
    return { end, cost, isOdd: !known.has(end) && (foreign > 0 || own.length > LONGEST_USUAL) };
  });
}
