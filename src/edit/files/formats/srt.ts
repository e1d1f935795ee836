import { cueTime, toCues } from "./cues.ts";
import type { SubtitleFormat } from "./format.ts";
import { hasCues, readCues } from "./read-cues.ts";
import { fromMarkup } from "./read-markup.ts";
import { alignmentTag, vtt } from "./vtt.ts";
import { evaluator, toMarkup } from "./write-markup.ts";

// SRT has no escapes. A word joiner keeps words from being read as markup or times, and draws nothing.
const MISREAD = /<(?=\/?[a-z])|[<＜](?= ?[/\\／]? ?[a-z]+ ?[>＞])|\{(?=\\|\/?[biu]\})|&(?=#?\w+;)|-(?=>)/gi;
const encode = (words: string): string => words.replace(MISREAD, "$&\u2060");

export const srt: SubtitleFormat = {
  name: "srt",
  extensions: ["srt"],
  bom: true,
  detect: (text) => hasCues(text) && !vtt.detect?.(text),
  read: (text, context) =>
    readCues(text, "srt", context).map(({ startTime, endTime, settings, text, line }) => ({
      startTime,
      endTime,
      text: alignmentTag(settings) + fromMarkup(text, (message) => context.warn(message, line)),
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
