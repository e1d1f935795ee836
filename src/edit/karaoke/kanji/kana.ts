import { lazy } from "../../../base/lazy.ts";

/** Each kana and its spellings: Hepburn first, then Kunrei, Nihon and keyboard ones, and its sound as a particle. */
const TABLE = `あa いi うu えe おo かka きki くku けke こko がga ぎgi ぐgu げge ごgo さsa しshi,si すsu せse そso
  ざza じji,zi ずzu,dzu ぜze ぞzo たta ちchi,ti,ci つtsu,tu てte とto だda ぢji,di,zi,dji,dzi づzu,du,dzu でde どdo
  なna にni ぬnu ねne のno はha,wa ひhi ふfu,hu へhe,e ほho ばba びbi ぶbu べbe ぼbo ぱpa ぴpi ぷpu ぺpe ぽpo
  まma みmi むmu めme もmo やya ゆyu よyo らra,la りri,li るru,lu れre,le ろro,lo わwa ゐi,wi ゑe,we,ye をwo,o
  んn,nn,m,ng ゔvu,bu ぁa ぃi ぅu ぇe ぉo ゃya ゅyu ょyo ゎwa ゕka,ga,ko ゖka,ga,ko,ke`;

const SMALL = "ぁぃぅぇぉゃゅょゎ";
/** What is left of a vowel kana before a small one: うぃ is wi. */
const GLIDES: Readonly<Record<string, string>> = { u: "w", i: "y" };

const singles = lazy(() => new Map(TABLE.split(/\s+/).map((entry) => [entry[0], entry.slice(1).split(",")])));

export const isKana = (text: string): boolean => /^[ぁ-ゖァ-ヶー]+$/.test(text);

export const toHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

/** Whether a small kana makes one mora with the kana before it, as in きゃ and ふぁ; in なぁ it is a long vowel. */
export function joins(kana: string, small: string): boolean {
  const [own] = singles().get(kana) ?? [];
  if (small.length !== 1 || !SMALL.includes(small) || !own || SMALL.includes(kana) || kana === "ん") return false;
  return singles().get(small)?.[0] !== own.at(-1);
}

/** The ways to spell one mora of hiragana, the usual one first. っ and ー have none: they depend on their neighbours. */
export function spellings(mora: string): readonly string[] {
  const first = singles().get(mora[0]) ?? [];
  const [ending] = singles().get(mora[1]) ?? [];
  if (!ending) return first;
  const all = first.flatMap((whole) => {
    const stem = GLIDES[whole] ?? whole.slice(0, -1);
    const usual = /(?:sh|ch|j)$/.test(stem) ? stem + ending.replace("y", "") : stem + ending;
    return [usual, stem + ending, ...["y", "w", "h"].map((glide) => stem + glide + ending.at(-1)), whole + ending];
  });
  return [...new Set(all)];
}

/** Hiragana as morae. Other characters stand alone. */
export function kanaMorae(hiragana: string): string[] {
  const morae: string[] = [];
  for (const kana of hiragana) {
    if (joins(morae.at(-1) ?? "", kana)) morae[morae.length - 1] += kana;
    else morae.push(kana);
  }
  return morae;
}

/** Kana in Hepburn, with "-" for a long mark and "q" for っ. Other characters are kept. */
export function romanize(text: string): string {
  const spell = (mora: string): string => (mora === "ん" ? "n'" : (spellings(mora)[0] ?? mora));
  return kanaMorae(toHiragana(text)).map(spell).join("").replaceAll("っ", "q").replaceAll("ー", "-");
}

const bySpelling = lazy(() => {
  const digraphs = [..."きぎしじちにひびぴみり"].flatMap((kana) => [..."ゃゅょ"].map((small) => kana + small));
  const foreign = kanaMorae("しぇじぇちぇふぁふぃふぇふぉうぃうぇゔぁゔぃゔぇゔぉ");
  const morae = [...singles().keys(), ...digraphs, ...foreign];
  const pairs = (pick: (all: readonly string[]) => readonly string[]): [string, string][] =>
    morae.flatMap((mora) => pick(spellings(mora)).map((spelling): [string, string] => [spelling, mora]));
  // Of two kana with one spelling, the one whose usual spelling it is wins, and then the earlier.
  return new Map([...pairs((all) => all.slice(0, 1)), ...pairs((all) => all.slice(1))].reverse());
});

/** The hiragana for one mora of romaji, or undefined if it is not one. */
export const kanaFor = (mora: string): string | undefined => bySpelling().get(mora);
