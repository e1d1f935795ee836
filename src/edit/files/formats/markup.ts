import { stylesByName } from "../../../ass/io/line-table.ts";
import { KirafxError } from "../../../base/error.ts";
import { Color } from "../../../color/color.ts";
import type { AssDocument } from "../../../format/document.ts";
import type { EventFields } from "../../../format/event.ts";
import { type Evaluation, evaluate } from "../../../format/tags/evaluate.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import type { RunState } from "../../../format/tags/state.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { escapeText, parseText } from "../../../format/tags/text.ts";

// The HTML-like markup that SRT and WebVTT share.

const TOKEN = /(\{\\[^{}\n]*\}|<\/?(?:[bius]|font|br)(?:[\s./][^<>]*)?>)/i;

function attribute(element: string, name: string): string | undefined {
  const [, ...forms] = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(element) ?? [];
  return forms.find(Boolean)?.trim();
}

function colorOf(text: string): Color | undefined {
  try {
    return Color.from(/^[\da-f]{6}$/i.test(text) ? `#${text}` : text);
  } catch (error) {
    if (error instanceof KirafxError) return undefined;
    throw error;
  }
}

/** A size is left out: it counts in no known resolution. */
function fontTags(element: string): Tag[] {
  const [color, face] = [colorOf(attribute(element, "color") ?? "?"), attribute(element, "face")];
  const tags: Tag[] = color ? [{ name: "1c", value: color }] : [];
  return face && !/[\\{}(\n]/.test(face) ? [...tags, { name: "fn", value: face }] : tags;
}

/** A cue's text as an event's. Blocks such as `{\an8}` are kept, as players obey them. `decode` is given the words. */
export function fromMarkup(text: string, decode = (words: string) => words): string {
  const fonts: Tag[][] = [];
  const outer = ({ name }: Tag): Tag =>
    fonts.findLast((tags) => tags.some((tag) => tag.name === name))?.find((tag) => tag.name === name) ??
    ({ name, value: null } as Tag);
  const pieces = text.split(TOKEN).map((token, i) => {
    if (i % 2 === 0) return escapeText(decode(token));
    if (token[0] === "{") return token;
    const [, closes, name = ""] = /^<(\/?)([a-z]+)/.exec(token.toLowerCase()) ?? [];
    if (name === "br") return "\\N";
    if (name !== "font") return `{\\${name}${closes ? 0 : 1}}`;
    if (!closes) fonts.push(fontTags(token));
    const tags = closes ? (fonts.pop() ?? []).map(outer) : fonts[fonts.length - 1];
    return tags.length > 0 ? `{${formatTags(tags)}}` : "";
  });
  return pieces.join("");
}

/** A function that gives an event's runs as they stand when it starts. */
export function evaluator(document: AssDocument): (event: EventFields) => Evaluation {
  const [styles, { meta }] = [stylesByName(document), document];
  return ({ text, style, startTime, endTime }) =>
    evaluate(parseText(text), { style: document.findStyle(style), styles, meta, duration: endTime - startTime }, 0);
}

/** A style's own weight and colour are the look of the whole file, and are left to the player. */
function elementsOf({ b, i, u, s, style, "1c": color }: RunState, names: readonly string[]): string[] {
  const all = [
    !color.equals(style.color1) && `font color="${color.toCss()}"`,
    (b === 1 || b >= 600) && !style.bold && "b",
    i && "i",
    u && "u",
    s && "s",
  ];
  return all.filter((element): element is string => typeof element === "string" && names.includes(nameOf(element)));
}

const nameOf = (element: string): string => element.split(" ")[0];

/** A line's words in the markup, using only the elements `names`. It has no drawings and no empty rows. */
export function toMarkup({ runs }: Evaluation, names: readonly string[], encode: (words: string) => string): string {
  const open: string[] = [];
  const close = (depth: number): string =>
    open.splice(depth).reduceRight((text, element) => `${text}</${nameOf(element)}>`, "");
  let [text, space] = ["", ""];
  for (const run of runs.filter(({ drawing }) => !drawing)) {
    const words = run.text.trim();
    const start = words === "" ? run.text.length : run.text.indexOf(words);
    space += run.text.slice(0, start);
    if (words === "") continue;
    const wanted = elementsOf(run.state, names);
    const stale = open.findIndex((element) => !wanted.includes(element));
    text += close(stale < 0 ? open.length : stale) + space;
    const added = wanted.filter((element) => !open.includes(element));
    open.push(...added);
    text += added.map((element) => `<${element}>`).join("") + encode(words);
    space = run.text.slice(start + words.length);
  }
  const rows = (text + close(0)).split("\n").map((row) => row.trim());
  return rows.filter(Boolean).join("\n");
}
