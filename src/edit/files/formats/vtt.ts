import { show } from "../../../base/error.ts";
import type { EventFields } from "../../../format/event.ts";
import { type Cue, cueTime, toCues } from "./cues.ts";
import type { ReadContext, SubtitleFormat } from "./format.ts";
import { type ReadCue, readCues } from "./read-cues.ts";
import { decodeEntities, fromMarkup } from "./read-markup.ts";
import { readCueTime } from "./time-row.ts";
import { karaokeText } from "./words.ts";
import { evaluator, toMarkup } from "./write-markup.ts";

const WORD_TIME = /< ?((?:\d{1,9}: ?){1,2}\d{1,9}[.,]\d{1,9}) ?>/;
const SIGNATURE = /^[\s>]*WEBVTT/i;
/** What shows that a file is WebVTT when its first row is lost. */
const OWN_BLOCK = /(?:^|\n\n)(?:NOTE|STYLE|REGION)\s/;

const encode = (words: string): string =>
  words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** The tag that puts a cue where its settings do, or nothing at the bottom centre. */
export function alignmentTag(settings: string): string {
  const [, line, percent] = /\bline:(-?[\d.]+)(%?)/.exec(settings) ?? [];
  const height = percent ? Number(line) : Number(line) >= 0 ? 0 : 100;
  const column = /\balign:(?:start|left)/.test(settings) ? 1 : /\balign:(?:end|right)/.test(settings) ? 3 : 2;
  const alignment = column + (height < 33 ? 6 : height < 67 ? 3 : 0);
  return alignment === 2 ? "" : `{\\an${alignment}}`;
}

function settingsOf(alignment: number): string {
  return (
    ["", " line:50%", " line:0"][Math.floor((alignment - 1) / 3)] +
    [" align:left", "", " align:right"][(alignment - 1) % 3]
  );
}

function toEvent({ startTime, endTime, settings, text, line }: ReadCue, context: ReadContext): Partial<EventFields> {
  const warn = (message: string): void => context.warn(message, line);
  const [first, ...rest] = text.replace(/<rt>[^<]*(?:<\/rt>)?/g, "").split(WORD_TIME);
  const words = [{ time: startTime, text: fromMarkup(first, warn) }];
  for (let i = 0; i < rest.length; i += 2)
    words.push({ time: readCueTime(rest[i]), text: fromMarkup(rest[i + 1], warn) });
  if (words.some(({ time }, i) => time > endTime || time < (words[i - 1]?.time ?? time))) {
    warn("A word's time is outside its cue, or before the word ahead of it");
  }
  const bracketed = /<(?!\/?(?:[biuscv]|font|br|em|strong|lang|ruby|rt)\b)\w[^<>]*>/i.exec(
    text.split(WORD_TIME).join(""),
  );
  if (bracketed) warn(`${show(bracketed[0])} is no markup of WebVTT. Players hide it; here it is kept as text`);
  const body = words.length > 1 ? karaokeText(words, startTime, endTime) : words[0].text;
  const actor = decodeEntities(/<v(?:\.[^\s<>]*)?\s([^<>]*)>/.exec(text)?.[1] ?? "", warn);
  return { startTime, endTime, actor, text: alignmentTag(settings) + body };
}

export const vtt: SubtitleFormat = {
  name: "vtt",
  extensions: ["vtt"],
  detect: (text) => SIGNATURE.test(text) || (OWN_BLOCK.test(text) && /\.\d{3} -->/.test(text)),
  read: (text, context) => readCues(text, "vtt", context).map((cue) => toEvent(cue, context)),
  write(events, document) {
    const evaluate = evaluator(document);
    const cues = toCues(events, (event) => {
      const state = evaluate(event);
      const text = toMarkup(state, ["b", "i", "u"], encode);
      const voice = event.actor && text ? `<v ${encode(event.actor)}>` : "";
      return { text: voice + text, settings: settingsOf(state.line.alignment) };
    });
    const block = ({ startTime, endTime, settings, text }: Cue): string =>
      `${cueTime(startTime, ".")} --> ${cueTime(endTime, ".")}${settings}\n${text}\n\n`;
    return `WEBVTT\n\n${cues.map(block).join("")}`;
  },
};
