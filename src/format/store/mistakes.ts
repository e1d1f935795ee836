// Messages for the rows of an ASS file that libass ignores or misreads. We read them as it does, and say so.

import { show } from "../../base/error.ts";
import { nearNames } from "../../base/names.ts";
import type { EventFields } from "../event.ts";
import { isNumeric, readInteger, readSwitch, splitEntry } from "../lines/values.ts";
import type { Zone } from "./row.ts";

const NUMBER_HEADERS = ["PlayResX", "PlayResY", "LayoutResX", "LayoutResY", "WrapStyle"];
const SWITCH_HEADERS = ["ScaledBorderAndShadow", "Kerning"];
/** The headers that libass reads. */
export const LIBASS_HEADERS = [...NUMBER_HEADERS, ...SWITCH_HEADERS, "Timer", "YCbCr Matrix", "Language", "ScriptType"];

const TITLES = ["Script Info", "V4+ Styles", "V4 Styles", "Events", "Fonts"];
const HOME: Readonly<Record<string, string>> = { Dialogue: "[Events]", Comment: "[Events]", Style: "[V4+ Styles]" };

/** A name without what a typing mistake, an input method or a translator changes. */
const loosely = (name: string): string =>
  name
    .slice(0, 100)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^a-z\d+]/g, "");

const LOOSE_NAMES = new Map([...TITLES, ...LIBASS_HEADERS].map((name) => [name, loosely(name)]));
const looseName = (known: string): string => LOOSE_NAMES.get(known) ?? known.toLowerCase();

const ignored = (line: string, why: string): string => `libass ignores ${show(line)}. ${why}`;

/** The message for a row that is spelt rightly but stands in the wrong section. */
export function misplaced(line: string): string {
  const { key } = splitEntry(line);
  const home = key === "Format" ? "[V4+ Styles] or [Events]" : (HOME[key] ?? "[Script Info]");
  return ignored(line, `Move it under ${home}`);
}

/** The message for a row that is nearly the title of a section that libass knows. */
export function misspeltTitle(line: string): string | undefined {
  const name = loosely(line);
  if (line.includes(":") || name === "" || name.length > 12) return undefined;
  const hasBrackets = /^\s*[[［]|[\]］]\s*$/.test(line);
  const near = hasBrackets ? nearNames(name, TITLES) : [];
  const meant =
    TITLES.find((title) => looseName(title) === name) ??
    near.find((title) => Math.abs(looseName(title).length - name.length) <= 3);
  return meant && `libass does not take ${show(line)} for a section's title. Write it as [${meant}]`;
}

/** The message for a row whose first word is nearly one that libass knows. */
function misspeltKey(line: string, keys: readonly string[]): string | undefined {
  const head = line.slice(0, 100).normalize("NFKC");
  const word = loosely(/^[^:=;,]*?(?= ?[:=;]| \d| (?:yes|no)\b)/.exec(head)?.[0] ?? "");
  const meant = keys.find((key) => looseName(key) === word);
  if (meant === undefined) return undefined;
  return line.startsWith(`${meant}:`) ? misplaced(line) : ignored(line, `It knows "${meant}:" only as spelt here`);
}

const hasEventTimes = (line: string): boolean => /\d:\d\d[.:]\d\d ?, ?\d+:\d\d/.test(line.slice(0, 100));

/** What the rows around a row are. */
export interface Surroundings {
  /** What libass reads them as. */
  readonly zone: Zone;
  /** Whether they are meant so, and are not some other program's section, which may hold anything. */
  readonly isLibassSection: boolean;
}

/** The message for a row that is no event, style, Format, title or comment, unless it is a sound header or entry. */
export function strayRow(line: string, { zone, isLibassSection }: Surroundings): string | undefined {
  if (/^\s*$/.test(line)) return undefined;
  if (zone === "info" && LIBASS_HEADERS.some((key) => line.startsWith(`${key}:`))) return undefined;
  const isEvent = hasEventTimes(line);
  if (!isLibassSection && !isEvent) return misspeltKey(line, [...NUMBER_HEADERS, ...SWITCH_HEADERS]);
  const keys = [...LIBASS_HEADERS, "Dialogue", "Style", "Format", ...(isEvent ? ["Comment"] : [])];
  const mistake = misspeltKey(line, keys) ?? misspeltTitle(line);
  if (mistake) return mistake;
  if (isEvent) return ignored(line, 'An event starts with "Dialogue:" or "Comment:", under [Events]');
  if (zone === "none") return ignored(line, "It stands before the first section");
  if (zone === "info" && line.includes(":")) return misspeltHeader(line);
  const expected = zone === "info" ? "header" : zone === "styles" ? "style" : "event";
  return ignored(line, `It is no ${expected}. If it is the end of the line above, join the two`);
}

/** Scripts have all sorts of headers, so only one that is a letter away from one of libass's is taken for a mistake. */
function misspeltHeader(line: string): string | undefined {
  const key = loosely(splitEntry(line).key);
  const withOneLess = (name: string): string[] => [...name].map((_, i) => name.slice(0, i) + name.slice(i + 1));
  const meant = [...NUMBER_HEADERS, ...SWITCH_HEADERS, "YCbCr Matrix"].find((header) => {
    const forms = [looseName(header), ...withOneLess(looseName(header))];
    return [key, ...withOneLess(key)].some((form) => forms.includes(form));
  });
  return meant && ignored(line, `Did you mean "${meant}:"?`);
}

/** The message for a header whose value libass reads as something other than it says. */
export function oddHeaderValue(line: string): string | undefined {
  const { key, value } = splitEntry(line);
  if (value === "") return undefined;
  if (NUMBER_HEADERS.includes(key) && (!isNumeric(value) || /\.\d*[1-9]/.test(value))) {
    return `The ${key} ${show(value)} is not a whole number, so it is read as ${readInteger(value)}`;
  }
  if (!SWITCH_HEADERS.includes(key) || readSwitch(value) || /^(?:no|0|false|off)$/i.test(value)) return undefined;
  return `The ${key} ${show(value)} is read as no. Write yes or no`;
}

/** What templaters, effects and players put in the Effect field. */
const KNOWN_EFFECT = /^(?:template|code|mixin|banner|scroll)|\b(?:fx|karaoke)\b/i;

/** The message for an event whose line has lost or gained a comma, or has run into the next line. */
export function garbledEvent({ comment, effect, text }: EventFields, line: string): string | undefined {
  if (comment) return undefined;
  if (text.includes("Dialogue:") && hasEventTimes(text.slice(text.indexOf("Dialogue:")))) {
    return 'A second "Dialogue:" in this line is shown as its text. Put it on a line of its own';
  }
  if (effect === "" || effect === "fx") return undefined;
  if (text[0] === "," && /^\d+$/.test(effect)) {
    return `The line seems to have a field too many, so its text is ${show(text)}. Remove a comma before the text`;
  }
  // The text's own first comma has then ended the Effect, unless every comma of the line has a space after it.
  const isCutAtComma = text[0] === " " && !line.includes(`, ${effect},`) && !KNOWN_EFFECT.test(effect);
  if (!isCutAtComma && !effect.includes("{\\")) return undefined;
  return `The line seems to lack a field, so ${show(effect)} is its Effect and is not shown. Add a comma before it`;
}
