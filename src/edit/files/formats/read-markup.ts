import { KirafxError, show } from "../../../base/error.ts";
import { Color } from "../../../color/color.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { escapeText } from "../../../format/tags/text.ts";

// Reads the HTML-like markup that SRT and WebVTT share.

type Warn = (message: string) => void;

const TOKEN = /(\{\\[^{}\n]*\}|<\/?(?:[bius]|font|br)(?:[./][^<>]*|\s[^<>=]*=[^<>]*|\s*\/?)>)/i;
/** An element as translators and typists leave it: `< i >`, `</ i>`, `<\i>`, `＜i＞`, `<em>` or `{i}`. */
const LOOSE_ELEMENT = /[<＜] ?([/\\／]?) ?([bius]|em|strong|br|font(?: [^<>]*)?) ?[>＞]|\{(\/?)([biu])\}/gi;
const SYNONYMS: Readonly<Record<string, string>> = { em: "i", strong: "b" };
/** WebVTT's classes, voices, languages and rubies, which draw nothing themselves. */
const UNDRAWN = /<\/?(?:c|v|lang|ruby)(?:[.\s][^<>]*)?>/g;
/** Markup that no word in angle brackets, such as `<sighs>`, looks like. */
const UNKNOWN_MARKUP = /<\/[a-z]+>|<[a-z]+ [^<>=]*=[^<>]*>|<\/?[biu](?![\w>])|\{[ycfs]:[^{}]*\}|\{\\[a-z\d]+/i;

const ENTITIES: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
  "&nbsp;": "\u00a0",
  "&lrm;": "\u200e",
  "&rlm;": "\u200f",
  "&hellip;": "…",
  "&ndash;": "–",
  "&mdash;": "—",
  "&lsquo;": "‘",
  "&rsquo;": "’",
  "&ldquo;": "“",
  "&rdquo;": "”",
};

/** Words with their entities, such as `&amp;`, as characters. */
export function decodeEntities(words: string, warn: Warn): string {
  return words.replace(/&#?\w+;/g, (entity) => {
    const code = Number(`0${entity.slice(2, -1)}`);
    if (entity[1] === "#" && code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    if (Object.hasOwn(ENTITIES, entity)) return ENTITIES[entity];
    // "R&D;" is no entity.
    if (/^&(?:#|[A-Z]?[a-z]{2})/.test(entity))
      warn(`${show(entity)} is no entity that kirafx knows, so it is kept as text`);
    return entity;
  });
}

/** Text with its loosely written elements as they should be. */
function mendElements(text: string): string {
  const hasClosing = /[<＜{] ?[/\\／]/.test(text);
  return text.replace(LOOSE_ELEMENT, (whole, angleSlash, angleName, braceSlash, braceName) => {
    // With nothing that closes it, "a < b > c" is text.
    if (!hasClosing && !/^<\S/.test(whole)) return whole;
    const name: string = angleName ?? braceName;
    return `<${angleSlash || braceSlash ? "/" : ""}${SYNONYMS[name.toLowerCase()] ?? name}>`;
  });
}

function attribute(element: string, name: string): string | undefined {
  const value = `(?:["“”]([^"“”]*)["“”]|'([^']*)'|([^\\s>]+))`;
  const [, ...forms] = new RegExp(`\\s${name}\\s*=\\s*${value}`, "i").exec(element) ?? [];
  return forms.find(Boolean)?.trim();
}

function colorTags(text: string | undefined, warn: Warn): Tag[] {
  if (text === undefined) return [];
  try {
    const hex = /^#? ?([\da-f]{6})$/i.exec(text)?.[1];
    return [{ name: "1c", value: Color.from(hex ? `#${hex}` : text) }];
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    warn(`${show(text)} is not a colour, so it is ignored. Write it as #RRGGBB`);
    return [];
  }
}

/** A size is left out: it counts in no known resolution. */
function fontTags(element: string, warn: Warn): Tag[] {
  const tags = colorTags(attribute(element, "colou?r"), warn);
  const face = attribute(element, "face");
  if (!face) return tags;
  if (!/[\\{}(\n]/.test(face)) return [...tags, { name: "fn", value: face }];
  warn(`A tag cannot hold the font name ${show(face)}, so it is ignored`);
  return tags;
}

function fromWords(words: string, warn: Warn): string {
  const drawn = words.replace(UNDRAWN, "");
  const unknown = UNKNOWN_MARKUP.exec(drawn)?.[0];
  if (unknown) warn(`${show(unknown)} in this cue is no markup that kirafx can read, so it is kept as text`);
  return escapeText(decodeEntities(drawn, warn));
}

/** A cue's text as an event's. Blocks such as `{\an8}` are kept, as players obey them. */
export function fromMarkup(text: string, warn: Warn): string {
  const fonts: Tag[][] = [];
  const outer = ({ name }: Tag): Tag =>
    fonts.findLast((tags) => tags.some((tag) => tag.name === name))?.find((tag) => tag.name === name) ??
    ({ name, value: null } as Tag);
  const tokens = mendElements(text).split(TOKEN);
  const pieces = tokens.map((token, i) => {
    if (i % 2 === 0) return fromWords(token, warn);
    if (token[0] === "{") return token;
    const [, closes, name = ""] = /^<(\/?)([a-z]+)/.exec(token.toLowerCase()) ?? [];
    if (name === "br") return "\\N";
    if (name !== "font") return `{\\${name}${closes ? 0 : 1}}`;
    if (!closes) fonts.push(fontTags(token, warn));
    const tags = closes ? (fonts.pop() ?? []).map(outer) : fonts[fonts.length - 1];
    return tags.length > 0 ? `{${formatTags(tags)}}` : "";
  });
  return pieces.join("");
}
