import { decodeLatin1, encodeLatin1 } from "../../base/bytes.ts";
import { chardet, iconv } from "../../base/platform/packages.ts";
import { type Language, languages } from "./languages.ts";

type LanguageName = keyof ReturnType<typeof languages>;

interface Candidate {
  readonly encoding: string;
  /** The languages it is used for, its own first. Lyrics in Japanese turn up in every East Asian encoding. */
  readonly languages: readonly LanguageName[];
  /** The value of a style's Encoding field that speaks for it. */
  readonly charset?: number;
  /** What chardet calls it, if it has one byte a character. */
  readonly singleByte?: RegExp;
}

const CANDIDATES: readonly Candidate[] = [
  { encoding: "windows-1252", languages: ["western"], singleByte: /^(?:ISO-8859-1|windows-1252)$/ },
  { encoding: "windows-1251", languages: ["russian"], charset: 204, singleByte: /^windows-1251$/ },
  { encoding: "shift_jis", languages: ["japanese", "russian"], charset: 128 },
  { encoding: "gbk", languages: ["simplified", "traditional", "japanese", "russian"], charset: 134 },
  { encoding: "big5", languages: ["traditional", "japanese"], charset: 136 },
  { encoding: "cp949", languages: ["korean", "japanese", "russian"], charset: 129 },
  { encoding: "euc-jp", languages: ["japanese", "russian"], charset: 128 },
];

const SAMPLE_SIZE = 16_000;
const SCORES = { ascii: -3, invalid: -30, secondLanguage: -4, latinWord: -2, charset: 3 };

/** How many bytes of ASCII a sample keeps around the others. */
const CONTEXT = 60;
const LF = 10;
const CR = 13;
const COMMA = 44;

/** The lines with bytes outside ASCII, one character a byte. Long stretches of ASCII say nothing and are cut. */
function sampleLines(bytes: Uint8Array): string[] {
  const inLine = (i: number): boolean => bytes[i] !== undefined && bytes[i] !== LF && bytes[i] !== CR;
  const lines: string[] = [];
  let size = 0;
  for (let at = 0; at < bytes.length && size < SAMPLE_SIZE; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (at - start < CONTEXT && inLine(start - 1) && bytes[start - 1] !== COMMA) start--;
    let end = at;
    let lastNonAscii = at;
    for (; end - lastNonAscii < CONTEXT && end - at < SAMPLE_SIZE && inLine(end); end++) {
      if (bytes[end] >= 0x80) lastNonAscii = end;
    }
    lines.push(decodeLatin1(bytes, start, end));
    size += end - start;
    at = end;
  }
  return lines;
}

function likelihood(text: string, language: Language): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) {
    // The N of a line break is not a letter of a word.
    const before = text[i - 2] === "\\" ? " " : (text[i - 1] ?? " ");
    if (text[i] < "\x80") sum += SCORES.ascii;
    else sum += text[i] === "\uFFFD" ? SCORES.invalid : language(text[i], before, text[i + 1] ?? "\n");
  }
  return sum;
}

function score(candidate: Candidate, sample: string[], charsets: Set<number>): number {
  const lines = sample.map((line) => iconv().decode(encodeLatin1(line), candidate.encoding));
  const models = candidate.languages.map((name) => languages()[name]);
  const isForeign = (line: string): boolean =>
    candidate.languages[0] !== "western" && /[a-z]{2}/i.test(line.replace(/\{[^{}]*\}?|^[^{]*\}/g, ""));
  const best = (line: string): number =>
    (isForeign(line) ? SCORES.latinWord : 0) +
    Math.max(...models.map((model, i) => likelihood(line, model) + (i > 0 ? SCORES.secondLanguage : 0)));
  return lines.reduce(
    (sum, line) => sum + best(line),
    charsets.has(candidate.charset ?? Number.NaN) ? SCORES.charset : 0,
  );
}

/** chardet knows more alphabets (Greek, Hebrew, Arabic, Polish, Turkish), but is right only on some length of text. */
function otherAlphabet(sample: string[], ours: RegExp): string | undefined {
  const text = sample.join(" ").replace(/\{[^{}]*\}|\\[Nnh]/g, " ");
  if (text.length < 200) return undefined;
  const matches = chardet().analyse(encodeLatin1(text));
  const own = matches.find(({ name }) => ours.test(name))?.confidence ?? 0;
  const best = matches.find(({ name }) => /^(?:ISO-8859|windows|KOI8)/.test(name));
  if (!best || best.confidence < Math.max(15, own * 1.5)) return undefined;
  const onWindows: Record<string, string> = { "ISO-8859-9": "windows-1254", "ISO-8859-8": "windows-1255" };
  return ours.test(best.name) ? undefined : (onWindows[best.name] ?? best.name.toLowerCase());
}

/** The legacy encoding in which the text reads most like a language. */
export function guessLegacyEncoding(bytes: Uint8Array): string {
  const sample = sampleLines(bytes);
  const styles = decodeLatin1(bytes, 0, SAMPLE_SIZE).match(/^Style:.*/gm) ?? [];
  const charsets = new Set(styles.map((line) => Number(line.slice(line.lastIndexOf(",") + 1))));
  const scores = CANDIDATES.map((candidate) => score(candidate, sample, charsets));
  const { encoding, singleByte } = CANDIDATES[scores.indexOf(Math.max(...scores))];
  return (singleByte && otherAlphabet(sample, singleByte)) ?? encoding;
}
