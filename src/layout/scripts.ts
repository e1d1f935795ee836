import { lazy } from "../base/lazy.ts";
import type { Cell } from "./cell.ts";

/** ISO 15924 tags, the likeliest first. HarfBuzz guesses any other script from the text. */
const TAGS =
  "Hani Hira Kana Latn Hang Cyrl Grek Arab Hebr Thai Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Laoo Tibt Mymr Khmr Geor Armn Ethi Bopo Mong Syrc Thaa";
const SHARED = /^[\p{sc=Common}\p{sc=Inherited}]?$/u;
const OTHER = "";

const patterns = lazy(() =>
  TAGS.split(" ").map((tag) => ({ tag, pattern: lazy(() => new RegExp(`\\p{sc=${tag}}`, "u")) })),
);
const known = new Map<string, string | undefined>();

function ownScript(char: string): string | undefined {
  if (char < "\x80") return /[a-z]/i.test(char) ? "Latn" : undefined;
  if (!known.has(char)) {
    known.set(
      char,
      SHARED.test(char) ? undefined : (patterns().find(({ pattern }) => pattern().test(char))?.tag ?? OTHER),
    );
  }
  return known.get(char);
}

/** Each cell's script, or "" if it is not known. Punctuation and marks take that of the letter before, else after. */
export function scriptsOf(cells: readonly Cell[]): string[] {
  const own = cells.map((cell) => ownScript(cell.text));
  let last = own.find((script) => script !== undefined) ?? OTHER;
  return own.map((script) => {
    last = script ?? last;
    return last;
  });
}
