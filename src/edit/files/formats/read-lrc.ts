import { show } from "../../../base/error.ts";
import { checkLimit } from "../../../base/limits.ts";
import type { EventFields } from "../../../format/event.ts";
import { escapeText } from "../../../format/tags/text.ts";
import { isBlankRow, type NumberedRow, plainForm, splitRows } from "./damage.ts";
import type { ReadContext } from "./format.ts";
import { holdsBrokenStamp, type Stamp, splitLineStamps, splitWordStamps } from "./stamps.ts";
import { karaokeText, type TimedWord } from "./words.ts";

type Warn = ReadContext["warn"];

/** How long the last line lasts if nothing ends it. */
const LAST_LINE = 5000;
/** An offset with a fraction is in seconds if it is below this: nobody shifts lyrics by 0.5 ms. */
const MOST_SECONDS = 100;

/** The tags that say something about the song or the file, and nothing that is shown. */
const CREDITS = `# al ar au by re ve id la lr lang language length tool version encoding album artist author composer
  lyricist hash sign qq total kana`.split(/\s+/);

interface Lyric {
  readonly line: number;
  readonly start: number;
  /** The first has the line's own time. */
  readonly words: readonly TimedWord[];
  readonly isBlank: boolean;
}

/** A tag such as `[ti:Title]`. */
interface IdTag {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

/** A tag's value may hold brackets. It runs to the one before the next tag or stamp, else to the last, if there is any. */
const ID_TAG = /^ *\[ *([a-z_]+|#) *[:=](?:(.*?)\](?= {0,9}\[ {0,9}(?:[a-z]+|\d+):)|(.*)\]|(.*))/i;

/** Moves the tags at the start of a row to `tags`, and returns the rest of the row. */
function takeTags({ text, line }: NumberedRow, tags: IdTag[]): NumberedRow {
  const plain = plainForm(text);
  let at = 0;
  for (let found = ID_TAG.exec(plain); found; found = ID_TAG.exec(plain.slice(at))) {
    const [whole, name] = found;
    // OCR makes [OO:O4.5O] of a stamp.
    if (splitLineStamps(whole).stamps.length > 0) break;
    const value = found[2] ?? found[3] ?? found[4];
    const start = at + whole.search(/[:=]/) + 1;
    tags.push({ name: name.toLowerCase(), value: text.slice(start, start + value.length).trim(), line });
    at += whole.length;
  }
  return { text: text.slice(at), line };
}

/** The ms by which the lyrics come sooner. */
function readOffset({ value, line }: IdTag, warn: Warn): number {
  const plain = plainForm(value).replaceAll(" ", "");
  const [, amount, unit] = /^([+-]?(?:\d{1,9}(?:[.,]\d*)?|[.,]\d+))(ms|s|secs?|seconds?)?$/i.exec(plain) ?? [];
  if (amount === undefined) {
    if (plain !== "")
      warn(`The offset ${show(value)} is not a number, so it is ignored. Write it in milliseconds`, line);
    return 0;
  }
  const number = Number(amount.replace(",", "."));
  const isGuess = !unit && /[.,]\d/.test(amount) && number !== 0 && Math.abs(number) < MOST_SECONDS;
  const isSeconds = isGuess || (unit !== undefined && unit.toLowerCase() !== "ms");
  const ms = Math.round(isSeconds ? number * 1000 : number);
  if (isGuess) warn(`The offset ${show(value)} is taken for seconds. Players read milliseconds: write ${ms}`, line);
  return ms;
}

/** Sets the title, warns of the tags that are not used, and returns the offset. */
function applyTags(tags: readonly IdTag[], { document, warn }: ReadContext): number {
  let offset: number | undefined;
  for (const tag of tags) {
    const { name, value, line } = tag;
    if (name === "offset") {
      const own = readOffset(tag, warn);
      offset ??= own;
      if (own !== offset) warn(`This offset is ignored: the first, ${offset} ms, holds for the whole file`, line);
    } else if (name === "ti" || name === "title") {
      if (value !== "" && document.header("Title") === undefined) document.setHeader("Title", value);
    } else if (!CREDITS.includes(name)) warn(`${show(`[${name}:${value}]`)} is no tag of LRC, so it is skipped`, line);
  }
  return offset ?? 0;
}

function checkStamps(stamps: readonly Stamp[], line: number, warn: Warn): void {
  const odd = stamps.find(({ isGuess }) => isGuess);
  if (odd) warn(`The stamp ${show(odd.text)} is read as ${odd.time / 1000} seconds. Check it`, line);
}

function readLyrics({ text: row, line }: NumberedRow, offset: number, warn: Warn): Lyric[] {
  const { stamps, rest } = splitLineStamps(row);
  if (stamps.length === 0) {
    const isComment = row.trimStart().startsWith("#") && !holdsBrokenStamp(row);
    if (!isBlankRow(row) && !isComment)
      warn(`${show(row.trim())} has no time such as [01:02.50], so it is skipped`, line);
    return [];
  }
  const firstStart = stamps[0].time;
  const { first, stamped } = splitWordStamps(rest.trim(), firstStart);
  checkStamps([...stamps, ...stamped.map(({ stamp }) => stamp)], line, warn);
  const words = [{ time: firstStart, text: first }];
  let before = first;
  for (const { stamp, words: after } of stamped) {
    // Many files put a space on both sides of a stamp.
    const text = /\S/.test(before.slice(-1)) ? after : after.trimStart();
    words.push({ time: stamp.time, text });
    before = text || before;
  }
  if (words.some(({ time }, i) => i > 0 && time < words[i - 1].time)) {
    warn("A word's stamp is earlier than the one before it, so the word is sung late", line);
  }
  if (words.some(({ text }) => holdsBrokenStamp(text))) warn("A stamp that cannot be read is kept as text", line);
  checkLimit("lineLength", stamps.length * row.length, "Characters in the repeats of a line");
  const isBlank = words.every(({ text }) => text.trim() === "");
  // A row with several stamps is sung several times.
  return stamps.map((stamp) => ({
    line,
    start: stamp.time - offset,
    isBlank,
    words: words.map(({ time, text }) => ({ time: time + stamp.time - firstStart - offset, text: escapeText(text) })),
  }));
}

/** The lines of an LRC file. */
export function readLrc(text: string, context: ReadContext): Partial<EventFields>[] {
  const tags: IdTag[] = [];
  const rows = splitRows(text).map((row) => takeTags(row, tags));
  const offset = applyTags(tags, context);
  const timed = rows.map((row) => readLyrics(row, offset, context.warn)).filter((row) => row.length > 0);
  const times = [...new Set(timed.flat().map(({ start }) => start))].sort((a, b) => a - b);
  const next = new Map(times.map((time, i) => [time, times[i + 1]]));
  const events = timed.flatMap((row, i) =>
    row.flatMap(({ line, start, words, isBlank }) => {
      if (isBlank) return [];
      const last = words[words.length - 1];
      const below = timed[i + 1]?.[0];
      const cleared = row.length === 1 && below?.isBlank && below.start > start ? below.start : undefined;
      const sung = last.text === "" && last.time > start ? last.time : undefined;
      const endTime = cleared ?? sung ?? next.get(start) ?? Math.max(start, last.time) + LAST_LINE;
      if (endTime <= 0) context.warn("This line ends before the song starts, so it is never shown", line);
      const text = words.length > 1 ? karaokeText(words, Math.max(0, start), sung ?? endTime) : last.text;
      return { startTime: start, endTime, text };
    }),
  );
  return events.sort((a, b) => a.startTime - b.startTime);
}
