import type { EventFields } from "../../../format/event.ts";
import { isKaraokeTag } from "../../../format/tags/karaoke.ts";
import { clockAfter } from "../../../format/tags/map-times.ts";
import { flattenTags } from "../../../format/tags/tag.ts";
import { parseText, unescapeText } from "../../../format/tags/text.ts";
import { toCentiseconds } from "../../../time/ass-time.ts";
import { mergeCopies } from "./copies.ts";
import { splitRows } from "./damage.ts";
import type { SubtitleFormat } from "./format.ts";
import { readLrc } from "./read-lrc.ts";
import { escapeStamps, splitLineStamps } from "./stamps.ts";

function stamp(ms: number): string {
  const time = toCentiseconds(ms);
  const [minutes, seconds, rest] = [time / 6000, (time / 100) % 60, time % 100].map((part) =>
    `${Math.floor(part)}`.padStart(2, "0"),
  );
  return `${minutes}:${seconds}.${rest}`;
}

/** An event's words, with a stamp where each syllable starts and one where it ends, and the time of the last stamp. */
function writeWords({ text, startTime }: EventFields): { text: string; sung?: number } {
  let row = "";
  let now = 0;
  let hasWords = false;
  let stamped: number | undefined;
  let isSyllableEmpty = false;
  const mark = (time: number): void => {
    if (time !== stamped || !row.endsWith(">")) row += `<${stamp(startTime + time)}>`;
    stamped = time;
  };
  for (const part of parseText(text)) {
    const tags = part.type === "tags" ? flattenTags(part.tags).filter(isKaraokeTag) : [];
    for (const tag of tags) {
      if (tag.name !== "kt" || stamped !== undefined) mark(now);
      now = clockAfter([tag], now);
      // A \kt straight after a syllable's tag gives the syllable its time instead.
      if (tag.name === "kt" && isSyllableEmpty) mark(now);
      if (tag.name !== "kt") isSyllableEmpty = true;
    }
    if (part.type !== "text") continue;
    isSyllableEmpty = false;
    row += escapeStamps(unescapeText(part.text, 0).replaceAll("\n", " "));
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
  detect: (text) =>
    splitRows(text).some((row) => /[[［【]/.test(row.text) && splitLineStamps(row.text).stamps.length > 0),
  read: readLrc,
  write(events, { meta }) {
    const lyrics = mergeCopies(events)
      .map((event) => ({ ...event, ...writeWords(event) }))
      .filter(({ text }) => text !== "");
    const rows = lyrics.map(({ startTime, endTime, text, sung }, i) => {
      const isImplied = endTime === (sung ?? lyrics[i + 1]?.startTime);
      return `[${stamp(startTime)}]${text}\n${isImplied ? "" : `[${stamp(endTime)}]\n`}`;
    });
    return (meta.title ? `[ti:${meta.title}]\n` : "") + rows.join("");
  },
};
