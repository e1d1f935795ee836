import { cueTime, readCues, TIMING, toCues } from "./cues.ts";
import type { SubtitleFormat } from "./format.ts";
import { evaluator, fromMarkup, toMarkup } from "./markup.ts";

/** Blank rows can stand inside a cue, so it runs up to the next one's number. */
function cueRows(rows: string[], isLast: boolean): string[] {
  const last = rows.findLastIndex((row) => row.trim() !== "");
  const isNumber = /^\s*\d+\s*$/.test(rows[last] ?? "") && (last === rows.length - 1 || rows[last - 1]?.trim() === "");
  return isNumber && !isLast ? rows.slice(0, last) : rows;
}

// SRT has no escapes. A word joiner keeps words from being read as markup or times, and draws nothing.
const encode = (words: string): string => words.replace(/<(?=\/?[a-z])|\{(?=\\)|-(?=>)/gi, "$&\u2060");

export const srt: SubtitleFormat = {
  name: "srt",
  extensions: ["srt"],
  bom: true,
  detect: (text) => TIMING.test(text) && !text.startsWith("WEBVTT"),
  read: (text, context) =>
    readCues(text, context, cueRows).map(({ startTime, endTime, text }) => ({
      startTime,
      endTime,
      text: fromMarkup(text),
    })),
  write(events, document) {
    const evaluate = evaluator(document);
    const cues = toCues(events, (event) => {
      const state = evaluate(event);
      const { alignment } = state.line;
      const text = toMarkup(state, ["b", "i", "u", "s", "font"], encode);
      return { text, settings: alignment === 2 ? "" : `{\\an${alignment}}` };
    });
    const times = (start: number, end: number): string => `${cueTime(start, ",")} --> ${cueTime(end, ",")}`;
    return cues
      .map((cue, i) => `${i + 1}\n${times(cue.startTime, cue.endTime)}\n${cue.settings}${cue.text}\n\n`)
      .join("");
  },
};
