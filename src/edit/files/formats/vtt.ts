import type { EventFields } from "../../../format/event.ts";
import { type Cue, cueTime, readCues, readCueTime, toCues } from "./cues.ts";
import type { SubtitleFormat } from "./format.ts";
import { evaluator, fromMarkup, toMarkup } from "./markup.ts";
import { karaokeText } from "./words.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
  "&nbsp;": "\u00a0",
  "&lrm;": "\u200e",
  "&rlm;": "\u200f",
};

function character(entity: string): string {
  const code = Number(`0${entity.slice(2, -1)}`);
  return entity[1] === "#" && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[entity] ?? entity);
}

const decode = (words: string): string => words.replace(/<[^<>]*>/g, "").replace(/&#?\w+;/g, character);
const encode = (words: string): string =>
  words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function alignmentOf(settings: string): number {
  const [, line, percent] = /\bline:(-?[\d.]+)(%?)/.exec(settings) ?? [];
  const height = percent ? Number(line) : Number(line) >= 0 ? 0 : 100;
  const column = /\balign:(?:start|left)/.test(settings) ? 1 : /\balign:(?:end|right)/.test(settings) ? 3 : 2;
  return column + (height < 33 ? 6 : height < 67 ? 3 : 0);
}

function settingsOf(alignment: number): string {
  return (
    ["", " line:50%", " line:0"][Math.floor((alignment - 1) / 3)] +
    [" align:left", "", " align:right"][(alignment - 1) % 3]
  );
}

function toEvent({ startTime, endTime, settings, text }: Cue): Partial<EventFields> {
  const [first, ...rest] = text.replace(/<rt>[^<]*(?:<\/rt>)?/g, "").split(/<([\d:]+\.\d+)>/);
  const words = [{ time: startTime, text: fromMarkup(first, decode) }];
  for (let i = 0; i < rest.length; i += 2)
    words.push({ time: readCueTime(rest[i]), text: fromMarkup(rest[i + 1], decode) });
  const alignment = alignmentOf(settings);
  const body = words.length > 1 ? karaokeText(words, startTime, endTime) : words[0].text;
  const actor = decode(/<v(?:\.[^\s<>]*)?\s([^<>]*)>/.exec(text)?.[1] ?? "");
  return { startTime, endTime, actor, text: alignment === 2 ? body : `{\\an${alignment}}${body}` };
}

export const vtt: SubtitleFormat = {
  name: "vtt",
  extensions: ["vtt"],
  detect: (text) => text.startsWith("WEBVTT"),
  read: (text, context) => readCues(text, context, (rows) => rows.slice(0, [...rows, ""].indexOf(""))).map(toEvent),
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
