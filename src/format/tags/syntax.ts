// Reads and writes the arguments of tags, by the forms that the table gives each.
import { KirafxError, show } from "../../base/error.ts";
import { clamp, formatNumber } from "../../base/number.ts";
import { formatAlpha } from "../../color/alpha.ts";
import { Color } from "../../color/color.ts";
import type { Argument } from "./definition.ts";
import { TAGS, type TagName } from "./definitions.ts";
import { argumentsOf, definitionOf, takesList, valueArgument } from "./lookup.ts";
import type { NumberTag, Tag } from "./tag.ts";

const REAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
const HEX = /^[&H]*\s*([+-]?(?:0[xX])?[\da-fA-F]+)/;
const LARGEST = 2 ** 31 - 1;

// As in libass, a number is the longest prefix that reads as one, and junk is 0.
const readReal = (text: string): number => clamp(Number(REAL.exec(text)?.[0] ?? 0), -1e300, 1e300) || 0;
const saturate = (value: number): number => clamp(value || 0, -LARGEST - 1, LARGEST);
const readInteger = (text: string): number => saturate(Number.parseInt(text, 10));
const readHex = (text: string): number => saturate(Number.parseInt(HEX.exec(text)?.[1] ?? "0", 16));

function readHexColor(text: string): Color {
  const bgr = readHex(text);
  return Color.rgb(bgr & 255, (bgr >> 8) & 255, (bgr >> 16) & 255);
}

function argumentReader({ syntax, means, fraction }: Argument): (text: string) => number | string | Color {
  if (syntax === "hex") return means === "alpha" ? (text) => readHex(text) & 255 : readHexColor;
  if (syntax === "integer") return readInteger;
  if (syntax !== "real") return String;
  // A tag's times are whole. Other fractions stay in it as they were written, even where libass drops them.
  return means === "time" && fraction === "cut" ? (text) => Math.trunc(readReal(text)) || 0 : readReal;
}

/** Gives the tag for some arguments, or undefined if libass would skip it. The tags inside a `\t` are left as text. */
export type TagReader = (args: readonly string[]) => Tag | undefined;

function valueReader(name: TagName, argument: Argument, canBeRelative = false): TagReader {
  const read = argumentReader(argument);
  return (args) => {
    if (args.length === 0) return { name, value: null } as Tag;
    const text = args[0];
    const value = read(text);
    const relative = canBeRelative && (text[0] === "+" || text[0] === "-");
    return (relative ? { name, value, relative } : { name, value }) as Tag;
  };
}

function formReader(name: TagName, form: readonly Argument[]): TagReader {
  const keys = form.map(({ key }) => key);
  const readers = form.map(argumentReader);
  return (args) => {
    const tag: Record<string, unknown> = { name };
    for (let i = 0; i < keys.length; i++) tag[keys[i]] = readers[i](args[i]);
    return tag as unknown as Tag;
  };
}

/** How to read the tag `name`. The number of arguments picks the form, but a tag that takes none ignores any. */
export function tagReader(name: TagName): TagReader {
  const definition = TAGS[name];
  const { forms, withDrawing, twin } = definition;
  const argument = valueArgument(definition);
  if (argument) return valueReader(name, argument, definition.canBeRelative);
  if (!takesList(definition)) return () => ({ name }) as Tag;
  const byCount: (TagReader | undefined)[] = [];
  for (const form of [...forms, ...(withDrawing?.forms ?? [])]) byCount[form.length] = formReader(name, form);
  if (twin) for (const form of TAGS[twin].forms) byCount[form.length] = formReader(twin, form);
  return (args) => byCount[args.length]?.(args);
}

/** A number for the tag `name`. */
export function writeNumber(value: number, name: string, decimals = 4): string {
  if (Number.isFinite(value)) return formatNumber(value, decimals);
  throw new KirafxError(`\\${name} needs a finite number, not ${show(value)}`);
}

function writeValue({ syntax, means, decimals }: Argument, value: unknown, name: string): string {
  if (syntax === "hex") return means === "alpha" ? formatAlpha(value as number) : Color.from(value as Color).toString();
  if (syntax !== "text") return writeNumber(value as number, name, decimals);
  if (!/[\\}(\r\n]/.test(value as string)) return value as string;
  throw new KirafxError(`\\${name} cannot hold ${show(value)}: a tag's text has no \\, }, ( or line break`);
}

/** A sign makes the value relative, so a negative absolute one is written as the 0 that it acts as. */
function writeRelative({ name, relative }: NumberTag, value: number): string {
  return relative ? (value >= 0 ? "+" : "") + writeNumber(value, name) : writeNumber(Math.max(0, value), name);
}

function writeListed({ syntax, means }: Argument, value: unknown, name: string): string {
  // libass skips a clip with no argument, so an empty drawing is written as a lone move, which covers nothing.
  if (means === "drawing") return String(value) || "m 0 0";
  const isRounded = syntax === "integer" && means !== "choice";
  return writeNumber(isRounded ? Math.round(value as number) : (value as number), name);
}

/** What follows the name of a tag other than `\t`. */
export function writeTagArguments(tag: Tag): string {
  const definition = definitionOf(tag);
  const values = tag as unknown as Record<string, unknown>;
  const argument = valueArgument(definition);
  if (argument) {
    if (values.value === null) return "";
    if (definition.canBeRelative) return writeRelative(tag as NumberTag, values.value as number);
    return writeValue(argument, values.value, tag.name);
  }
  const { forms } = definition;
  // The longer form is for a tag that has the last of the arguments that it adds.
  const added = argumentsOf(definition).findLast((each) => !forms[0].includes(each));
  const form = added && values[added.key] !== undefined ? argumentsOf(definition) : forms[0];
  return form.length === 0 ? "" : `(${form.map((each) => writeListed(each, values[each.key], tag.name))})`;
}
