import { show } from "../../../base/error.ts";
import { checkLimit } from "../../../base/limits.ts";
import type { EventFields } from "../../../format/event.ts";
import { isKaraokeTag } from "../../../format/tags/karaoke.ts";
import { clockAfter } from "../../../format/tags/map-times.ts";
import { flattenTags } from "../../../format/tags/tag.ts";
import { escapeText, parseText, unescapeText } from "../../../format/tags/text.ts";
import { parseTime, toCentiseconds } from "../../../time/ass-time.ts";
import type { ReadContext, SubtitleFormat } from "./format.ts";
import { karaokeText, type TimedWord } from "./words.ts";

const TIME = String.raw`(?:\d{1,3}:(?=\d\d?:\d\d?\.))?\d{1,6}:\d\d?(?:[.:,]\d{1,6})?`;
const LINE_STAMPS = new RegExp(String.raw`^(?:\[${TIME}\][ \t]*)+`);
const STAMP = new RegExp(String.raw`[<[](${TIME})[>\]]`);
/** How long the last line lasts if nothing ends it. */
const LAST_LINE = 5000;

interface Lyric {
  readonly start: number;
  /** The first has the line's own time. */
  readonly words: readonly TimedWord[];
  readonly isBlank: boolean;
}

const readTime = (text: string): number => (/:.*:.*\./.test(text) ? parseTime(text) : parseTime(`0:${text}`)) ?? 0;

function readLyrics(row: string, offset: number): Lyric[] {
  const stamps = LINE_STAMPS.exec(row)?.[0] ?? "";
  const starts = stamps.split(STAMP).flatMap((text, i) => (i % 2 ? readTime(text) - offset : []));
  const [first, ...rest] = row.slice(stamps.length).split(STAMP);
  const words = [{ time: starts[0], text: first }];
  for (let i = 0, before = first; i < rest.length; i += 2) {
    // Many files put a space on both sides of a stamp.
    const text = /\S/.test(before.slice(-1)) ? rest[i + 1] : rest[i + 1].trimStart();
    words.push({ time: readTime(rest[i]) - offset, text });
    before = text || before;
  }
  checkLimit("lineLength", starts.length * row.length, "Characters in the repeats of a line");
  const isBlank = words.every(({ text }) => text.trim() === "");
  // A row with several stamps is sung several times.
  return starts.map((start) => ({
    start,
    isBlank,
    words: words.map(({ time, text }) => ({ time: time + start - starts[0], text: escapeText(text) })),
  }));
}

function read(text: string, { document, warn }: ReadContext): Partial<EventFields>[] {
  const header = (name: string): string | undefined => new RegExp(`^\\[${name}:(.*)\\]`, "im").exec(text)?.[1].trim();
  if (header("ti")) document.setHeader("Title", header("ti"));
  const offset = Number.parseInt(header("offset") ?? "", 10) || 0;
  const rows = text.split("\n").map((whole, i) => {
    const row = whole.trim();
    if (LINE_STAMPS.test(row)) return readLyrics(row, offset);
    if (!/^$|^#|^\[[a-z#]+:.*\]$/i.test(row)) warn(`${show(row)} has no time, so it is skipped`, i + 1);
    return [];
  });
  const timed = rows.filter((row) => row.length > 0);
  const times = [...new Set(timed.flat().map(({ start }) => start))].sort((a, b) => a - b);
  const next = new Map(times.map((time, i) => [time, times[i + 1]]));
  const events = timed.flatMap((row, i) =>
    row.flatMap(({ start, words, isBlank }) => {
      if (isBlank) return [];
      const [last, [below]] = [words[words.length - 1], timed[i + 1] ?? []];
      const cleared = row.length === 1 && below?.isBlank && below.start > start ? below.start : undefined;
      const sung = last.text === "" && last.time > start ? last.time : undefined;
      const endTime = cleared ?? sung ?? next.get(start) ?? Math.max(start, last.time) + LAST_LINE;
      const text = words.length > 1 ? karaokeText(words, Math.max(0, start), sung ?? endTime) : last.text;
      return { startTime: start, endTime, text };
    }),
  );
  return events.sort((a, b) => a.startTime - b.startTime);
}

function stamp(ms: number): string {
  const time = toCentiseconds(ms);
  const [minutes, seconds, rest] = [time / 6000, (time / 100) % 60, time % 100].map((part) =>
    `${Math.floor(part)}`.padStart(2, "0"),
  );
  return `${minutes}:${seconds}.${rest}`;
}

/** An event's words, with a stamp where each syllable starts and one where it ends, and the time of the last stamp. */
function writeWords({ text, startTime }: EventFields): { text: string; sung?: number } {
  let [row, now, hasWords] = ["", 0, false];
  let stamped: number | undefined;
  const mark = (time: number): void => {
    if (time !== stamped || !row.endsWith(">")) row += `<${stamp(startTime + time)}>`;
    stamped = time;
  };
  for (const part of parseText(text)) {
    for (const tag of part.type === "tags" ? flattenTags(part.tags).filter(isKaraokeTag) : []) {
      if (tag.name !== "kt" || stamped !== undefined) mark(now);
      now = clockAfter([tag], now);
    }
    if (part.type !== "text") continue;
    // A word joiner keeps words from being read as a stamp.
    row += unescapeText(part.text, 0)
      .replaceAll("\n", " ")
      .replace(/[<[](?=\d+:)/g, "$&\u2060");
    hasWords ||= unescapeText(part.text, 0).trim() !== "";
  }
  if (!hasWords) return { text: "" };
  if (stamped === undefined) return { text: row.trim() };
  mark(now);
  return { text: row, sung: startTime + now };
}

export const lrc: SubtitleFormat = {
  name: "lrc",
  extensions: ["lrc", "elrc"],
  bom: true,
  detect: (text) => new RegExp(LINE_STAMPS.source, "m").test(text),
  read,
  write(events, { meta }) {
    const lyrics = events.map((event) => ({ ...event, ...writeWords(event) })).filter(({ text }) => text !== "");
    const rows = lyrics.map(({ startTime, endTime, text, sung }, i) => {
      const isImplied = endTime === (sung ?? lyrics[i + 1]?.startTime);
      return `[${stamp(startTime)}]${text}\n${isImplied ? "" : `[${stamp(endTime)}]\n`}`;
    });
    return (meta.title ? `[ti:${meta.title}]\n` : "") + rows.join("");
  },
};
