// What editors, translators, OCR and mail do to a subtitle file's text, and how it is undone.

/** A BOM in mid-file, zero-width spaces and marks of direction. The word joiner is not here: exports escape with it. */
const INVISIBLE = "\\uFEFF\\u200B\\u200E\\u200F\\u061C\\u202A-\\u202E\\u2066-\\u2069";
const SPACE = new RegExp(`[\\s${INVISIBLE}]`);
const BLANK = new RegExp(`^[\\s${INVISIBLE}]*$`);

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const FULL_WIDTH_OFFSET = 0xfee0;

const LOOK_ALIKES = Object.entries({
  "-": "‐‑‒–—―−─ー",
  ">": "→⇒⟶➔➜⇨»›〉",
  ":": "∶꞉︰﹕",
  ",": "،٫、‚",
  ".": "。·",
  "[": "【〔",
  "]": "】〕",
});

function plainCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (SPACE.test(character)) return " ";
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
  const zero = ZEROS.find((each) => code >= each && code <= each + 9);
  if (zero !== undefined) return `${code - zero}`;
  return LOOK_ALIKES.find(([, others]) => others.includes(character))?.[0] ?? character;
}

/**
 * A row with ASCII in the place of other digits, spaces and punctuation, for finding times in. It has the row's length,
 * so a place found in it is the same place in the row.
 */
export const plainForm = (row: string): string => row.replace(/[^ -~]/g, plainCharacter);

export const isBlankRow = (row: string): boolean => BLANK.test(row);

/** Digits, and the letters that OCR and typists put for 0 and 1, as a character class. */
export const DIGIT = "[\\dOolI]";

export const mendDigits = (text: string): string => text.replace(/o/gi, "0").replace(/[lI]/g, "1");

/** Text with `\n` line ends. CR CR LF, which a second conversion to Windows's line ends leaves, is one of them. */
export const withNewlines = (text: string): string => text.replace(/\r{1,3}\n|\r/g, "\n");

/** A row of a file and its number, counted from 1. */
export interface NumberedRow {
  readonly text: string;
  readonly line: number;
}

/** Files that were joined end to end have a BOM where the next one starts, which may be in the middle of a row. */
const NEXT_FILE = /(?<=[^\uFEFF])\uFEFF(?=\d+\s*$|WEBVTT|\[(?:\d+:|[a-z]+:))/;

/** A file's rows, without the `>` marks of a mail that quotes all of it, and without DOS's end-of-file mark. */
export function splitRows(text: string): NumberedRow[] {
  const rows = text.replaceAll("\x1a", "").split("\n");
  const isQuoted = rows.every((row) => row.startsWith(">") || isBlankRow(row));
  return rows.flatMap((row, i) => {
    const unquoted = isQuoted ? row.replace(/^[> ]+/, "") : row;
    return unquoted.split(NEXT_FILE).map((piece) => ({ text: piece.replace(/^\uFEFF+/, ""), line: i + 1 }));
  });
}
