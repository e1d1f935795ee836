import { lazy } from "../../base/lazy.ts";
import { iconv } from "../../base/platform/packages.ts";

/** The logarithm of how likely a character outside ASCII is in a language, after `before` and ahead of `after`. */
export type Language = (char: string, before: string, after: string) => number;

/** The score of a character that a language has no use for. */
const FOREIGN = -17;

/** The characters of some rows of a double-byte set. The standards put the everyday ones in rows of their own. */
function rows(encoding: string, first: number, last: number, lowest = 0xa1): string {
  const bytes: number[] = [];
  for (let lead = first; lead <= last; lead++) {
    for (let trail = lowest; trail <= 0xfe; trail++) if (trail < 0x7f || trail > 0xa0) bytes.push(lead, trail);
  }
  return iconv().decode(Uint8Array.from(bytes), encoding).replaceAll("\uFFFD", "");
}

/** Scores from groups of characters, each with the fraction of the text that it makes up. */
function frequencies(...groups: [characters: string, fraction: number][]): (char: string) => number {
  const chances = new Map<string, number>();
  for (const [characters, fraction] of groups) {
    for (const char of characters) chances.set(char, (chances.get(char) ?? 0) + fraction / characters.length);
  }
  return (char) => Math.max(FOREIGN, Math.log(chances.get(char) ?? 0));
}

const isLatin = (char: string): boolean => /[a-z]/i.test(char);

/** Ideographs seldom touch a Latin letter, which is how an accent inside a word looks when misread. */
function eastAsian(...groups: [string, number][]): Language {
  const score = frequencies(
    ["、。，！？…「」『』“”（）：～〜・　♪☆★—", 0.08],
    [rows("gbk", 0xa1, 0xa3), 0.01],
    ...groups,
  );
  return (char, before, after) => score(char) - (isLatin(before) ? 2 : 0) - (isLatin(after) ? 2 : 0);
}

/** Korean separates its words with spaces, as its neighbours do not. */
function spaced(language: Language): Language {
  return (char, before, after) => language(char, before, after) + (after === " " ? 1.5 : 0);
}

const JAPANESE =
  "人一日大年出本中子見国言上分生手自行者二間事思時気会十家女三前的方入小地合後目長場代私下立部学物月田何来彼話体動社知理山内同心発高実作当新世今書度明五戦力名金性対意用男主通関文屋感業定持道外身先川口法取真無多少不君僕俺夢愛恋空星夜風花光声涙胸歌海雨色音想笑泣抱信忘届願待歩走未続消遠強優好変終始帰聞探輝春夏秋冬朝雪白青赤道命達誰様全最語字幕";
const CHINESE =
  "的一是不了在人有我他她你中大上到地也子道出而要就下得可年生自那能着和以多天心好都然去之想看小成家起作如方前所本事面只主又行意其知情什把很手最回相同明老因次身己美定再走真等呢吧啊谁夜光花星空雨唱歌忘笑世界字幕朋友今晚快永";
const SIMPLIFIED = "这个们来为国说时会对后过发里没么还当样开见经头动现长爱梦风让给吗别听话请谢欢间远泪乐东点问无";
const TRADITIONAL =
  "這個們來為國說時會對後過發裡沒麼還當樣開見經頭動現長愛夢風讓給嗎別聽話請謝歡間遠淚樂東點問無誰著妳";
const KOREAN =
  "이다는의에가을하고지은를어나그서한도기아로리사내게요니자시있라해것수말마들면만네너없거야여데보일우주정대했인제오무러었구까세습안날랑음저모신적상소더알봐줘걸래잘난건워와같좋생각께녕합감";

const PUNCTUATION = "«»“”‘’…–—\u00a0°·•„№€©™¡¿£";

function russian(): Language {
  const lower = frequencies(
    ["оеаинтсрвл", 0.62],
    ["кмдпуяыьгзбч", 0.29],
    ["йхжшюцщэфёъ", 0.06],
    ["іїєґў", 0.005],
    [PUNCTUATION, 0.02],
  );
  return (char, before, after) => {
    const small = char.toLowerCase();
    const isLetter = /\p{L}/u.test(char);
    const afterSmall = /\p{Ll}/u.test(before);
    const afterCapital = /\p{Lu}/u.test(before);
    const casing = char === small ? (afterCapital && /\p{Lu}/u.test(after) ? -5 : 0) : afterSmall ? -7 : -1;
    return lower(small) + casing - (isLetter && (isLatin(before) || isLatin(after)) ? 7 : 0);
  };
}

function western(): Language {
  const lower = frequencies(
    ["é", 0.25],
    ["èàêçáíóñäöüãúåø", 0.45],
    ["âîôûùëïœßõìòæÿšžðþý", 0.1],
    [PUNCTUATION, 0.19],
    ["ºª×½´®§²", 0.01],
  );
  return (char, before) => {
    const small = char.toLowerCase();
    const casing = char === small ? 0 : /\p{Ll}/u.test(before) ? -7 : -2;
    return lower(small) + casing - (before > "\x7f" ? 3 : 0);
  };
}

/** Rough models of the languages that subtitles in legacy encodings come in. */
export const languages = lazy(() => ({
  japanese: eastAsian(
    ["のいなたてしにはかとでもをうるっがらだこれんりきまくあすさよそ", 0.36],
    [`${rows("euc-jp", 0xa4, 0xa5)}ー々`, 0.27],
    [JAPANESE, 0.15],
    [rows("euc-jp", 0xb0, 0xcf), 0.12],
    [rows("euc-jp", 0xd0, 0xf4), 0.003],
  ),
  simplified: eastAsian([CHINESE + SIMPLIFIED, 0.5], [rows("gbk", 0xb0, 0xd7), 0.4], [rows("gbk", 0xd8, 0xf7), 0.005]),
  traditional: eastAsian(
    [CHINESE + TRADITIONAL, 0.5],
    [rows("cp950", 0xa4, 0xc5, 0x40), 0.4],
    [rows("cp950", 0xc9, 0xf9, 0x40), 0.005],
  ),
  korean: spaced(eastAsian([KOREAN, 0.68], [rows("cp949", 0xb0, 0xc8), 0.22], [rows("cp949", 0xca, 0xfd), 0.002])),
  russian: russian(),
  western: western(),
}));
