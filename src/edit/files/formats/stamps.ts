import { parseTime } from "../../../time/ass-time.ts";
import { DIGIT, mendDigits, plainForm } from "./damage.ts";

/** A time in an LRC file, such as `[01:02.50]`. */
export interface Stamp {
  readonly text: string;
  readonly time: number;
  /** Whether it could have been meant otherwise. */
  readonly isGuess: boolean;
}

const TIME = `-?${DIGIT}{1,6}(?: {0,2}[:;.,'] {0,2}${DIGIT}{1,6}){1,3}`;
/** A time that is one even if a bracket is lost. */
const FULL_TIME = String.raw`\d{1,3}:\d\d[.:,]\d{2,3}(?!\d|[.:,]\d)`;
// Some services end a stamp with a number of their own: [00:01.00-1].
const BRACKETED = String.raw`\[{1,2} {0,3}(${TIME})(?:[.:]|-\d)? {0,3}\]`;
const LINE_STAMP = new RegExp(String.raw`^ *(?:\[\[(${TIME})\]\]|${BRACKETED})`);
/** At the start of a row a stamp may also have other brackets, or lack them. */
const FIRST_STAMP = new RegExp(String.raw`^ *(?:\[ ?(${FULL_TIME})[)}]?|[({]?(${FULL_TIME})(?:[\])}]| ))`);
const WORD_STAMP = new RegExp(`[<[] {0,3}(${TIME}) {0,3}[>\\]]`, "g");

/** A word's stamp with no fraction is this many ms from its line's start at most. Others are text: "at [10:30]". */
const LONGEST_LINE = 60_000;

function readStamp(text: string): Stamp | undefined {
  const fields = mendDigits(text).match(/\d+/g) ?? [];
  const hasColon = text.includes(":");
  // [1.5] and [1200,300] are times of some other kind.
  if (!/\d/.test(text) || (fields.length === 2 && !hasColon)) return undefined;
  const [hours, minutes, seconds, fraction = ""] = fields.length === 4 ? fields : ["0", ...fields];
  if (seconds.length > 2) return undefined;
  const time = parseTime(`${text[0] === "-" ? "-" : ""}${hours}:${minutes}:${seconds}.${fraction}`) ?? 0;
  const hasOddHours = fields.length === 4 && !/:.*:.*[:.,]/.test(text);
  return { text, time, isGuess: Number(seconds) > 59 || hasOddHours || time < 0 };
}

/** The stamps at the start of a row, and what follows them. */
export function splitLineStamps(row: string): { stamps: Stamp[]; rest: string } {
  const plain = plainForm(row);
  const stamps: Stamp[] = [];
  let at = 0;
  let found = LINE_STAMP.exec(plain) ?? FIRST_STAMP.exec(plain);
  while (found) {
    const stamp = readStamp(found[1] ?? found[2]);
    if (!stamp) break;
    at += found[0].length;
    // With no bracket to end it, a stamp may have had more to it than was read.
    const isCutShort = !/[\] ]$/.test(found[0]) && /^(?:[^\p{L}\s<]|\S?\])/u.test(plain.slice(at));
    stamps.push({ ...stamp, isGuess: stamp.isGuess || isCutShort });
    found = LINE_STAMP.exec(plain.slice(at));
  }
  // A line that starts with its first word's stamp may have none of its own.
  const ownStamp = stamps.length === 0 && /^ *<([^<>]*)>/.exec(plain)?.[1];
  const stamp = ownStamp && new RegExp(`^${FULL_TIME}$`).test(ownStamp) && readStamp(ownStamp);
  return { stamps: stamp ? [stamp] : stamps, rest: row.slice(at) };
}

/** The text of a line that starts at `start`: what stands before any stamp, and each stamp with the words after it. */
export function splitWordStamps(
  text: string,
  start: number,
): { first: string; stamped: { stamp: Stamp; words: string }[] } {
  const places = [...plainForm(text).matchAll(WORD_STAMP)].flatMap((found) => {
    const stamp = readStamp(found[1]);
    if (!stamp) return [];
    const isNear = stamp.time >= start - 1000 && stamp.time <= start + LONGEST_LINE;
    const isPrecise = /:.*[:.,]/.test(stamp.text);
    return isNear || isPrecise ? { stamp, start: found.index, end: found.index + found[0].length } : [];
  });
  return {
    first: text.slice(0, places[0]?.start),
    stamped: places.map(({ stamp, end }, i) => ({ stamp, words: text.slice(end, places[i + 1]?.start) })),
  };
}

const BROKEN_STAMP =
  /^[:.,]?\d[\d:.,]{0,6}\]|[<[] ?[\w?]{1,3}:[\w?]{1,3}[.:,][\w?]|\d:\d\d[.:,]\d{2,3} ?[>\]]|[<(]\d+,\d+,\d+[>)]/;

/** Whether some words hold what is left of a stamp. */
export const holdsBrokenStamp = (words: string): boolean => BROKEN_STAMP.test(plainForm(words));

/** Words with a word joiner, which draws nothing, in whatever could be read as a stamp. */
export function escapeStamps(words: string): string {
  const opens = new Set([...plainForm(words).matchAll(WORD_STAMP)].map(({ index }) => index));
  const escaped = words.replace(/[<[＜［【〔]/g, (bracket, at) => (opens.has(at) ? `${bracket}\u2060` : bracket));
  return escaped.replace(/[<[](?=\d+:)/g, "$&\u2060");
}
