import { KirafxError, show } from "../../base/error.ts";
import { clamp, formatNumber } from "../../base/number.ts";
import { formatAlpha } from "../../color/alpha.ts";
import { Color } from "../../color/color.ts";
import type { ColorTag, NumberTag, NumberTagName, Tag, TextTag } from "./tag.ts";

const REAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;
const HEX = /^[&H]*\s*([+-]?(?:0[xX])?[\da-fA-F]+)/;
const LARGEST = 2 ** 31 - 1;

// As in libass, a number is the longest prefix that reads as one, and junk is 0.
export const readReal = (text: string): number => clamp(Number(REAL.exec(text)?.[0] ?? 0), -1e300, 1e300) || 0;
const saturate = (value: number): number => clamp(value || 0, -LARGEST - 1, LARGEST);
export const readInteger = (text: string): number => saturate(Number.parseInt(text, 10));
const readHex = (text: string): number => saturate(Number.parseInt(HEX.exec(text)?.[1] ?? "0", 16));

/** A number for the tag `name`. Shear multiplies long distances, so tags keep more decimals than positions need. */
export function writeNumber(value: number, name: string): string {
  if (Number.isFinite(value)) return formatNumber(value, name === "fax" || name === "fay" ? 6 : 4);
  throw new KirafxError(`\\${name} needs a finite number, not ${show(value)}`);
}

/** How one kind of tag is spelled. */
interface Syntax<T extends Tag = Tag> {
  /** Whether the text between its name and the next tag is an argument, as in `\fs20`. */
  readonly bare: boolean;
  /** The tag for these arguments, or undefined if libass would skip it. */
  read(args: readonly string[]): T | undefined;
  /** What follows the name. */
  write(tag: T): string;
}

function single<T extends NumberTag | ColorTag | TextTag>(
  name: T["name"],
  read: (text: string) => T["value"],
  write: (value: NonNullable<T["value"]>) => string,
): Syntax<T> {
  return {
    bare: true,
    read: ([text]) => ({ name, value: text === undefined ? null : read(text) }) as T,
    write: ({ value }) => (value === null ? "" : write(value)),
  };
}

const number = (name: NumberTagName, read: (text: string) => number): Syntax<NumberTag> =>
  single<NumberTag>(name, read, (value) => writeNumber(value, name));

const alpha = (name: NumberTagName): Syntax<NumberTag> =>
  single<NumberTag>(name, (text) => readHex(text) & 255, formatAlpha);

function color(name: ColorTag["name"]): Syntax<ColorTag> {
  const fromBgr = (bgr: number): Color => Color.rgb(bgr & 255, (bgr >> 8) & 255, (bgr >> 16) & 255);
  return single<ColorTag>(
    name,
    (text) => fromBgr(readHex(text)),
    (value) => Color.from(value).toString(),
  );
}

function text(name: TextTag["name"]): Syntax<TextTag> {
  return single<TextTag>(name, String, (value) => {
    if (!/[\\}(\r\n]/.test(value)) return value;
    throw new KirafxError(`\\${name} cannot hold ${show(value)}: a tag's text has no \\, }, ( or line break`);
  });
}

const fontSize: Syntax<NumberTag> = {
  bare: true,
  read([text]) {
    if (text === undefined) return { name: "fs", value: null };
    return /^[+-]/.test(text)
      ? { name: "fs", value: readReal(text), relative: true }
      : { name: "fs", value: readReal(text) };
  },
  write({ value, relative }) {
    if (value === null) return "";
    // A sign makes the size relative, so a negative absolute size is written as the 0 that it acts as.
    return relative ? (value >= 0 ? "+" : "") + writeNumber(value, "fs") : writeNumber(Math.max(0, value), "fs");
  },
};

/** A tag with a list of numbers. `forms` gives each accepted list: the tag's name, then its keys in order. */
function list(...forms: readonly (readonly [name: string, ...keys: string[]])[]): Syntax {
  const isWhole = (key: string): boolean => !/^[xy]/.test(key);
  return {
    bare: false,
    read(args) {
      const [name, ...keys] = forms.find((form) => form.length === args.length + 1) ?? [];
      const entries = keys.map((key, i) => [key, isWhole(key) ? readInteger(args[i]) : readReal(args[i])]);
      return name === undefined ? undefined : Object.fromEntries([["name", name], ...entries]);
    },
    write(tag) {
      const values = tag as unknown as Record<string, number>;
      const own = forms.filter(([name]) => name === tag.name);
      const [, ...keys] = own.findLast((form) => values[form[form.length - 1]] !== undefined) ?? own[0];
      return `(${keys.map((key) => writeNumber(isWhole(key) ? Math.round(values[key]) : values[key], tag.name))})`;
    },
  };
}

function clip(name: "clip" | "iclip"): Syntax {
  const rectangle = list([name, "x1", "y1", "x2", "y2"]);
  return {
    bare: false,
    read(args) {
      if (args.length === 1) return { name, drawing: args[0] };
      return args.length === 2 ? { name, scale: readInteger(args[0]), drawing: args[1] } : rectangle.read(args);
    },
    write(tag) {
      if (!("drawing" in tag)) return rectangle.write(tag);
      // libass skips a clip with no argument, so an empty drawing is written as a lone move, which covers nothing.
      return `(${tag.scale === undefined ? "" : `${writeNumber(tag.scale, name)},`}${String(tag.drawing) || "m 0 0"})`;
    },
  };
}

function each<Name extends string>(names: readonly Name[], make: (name: Name) => Syntax): Record<string, Syntax> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

const fade = list(["fad", "fadeIn", "fadeOut"], ["fade", "a1", "a2", "a3", "t1", "t2", "t3", "t4"]);

/** Every tag but `\t`, by the way it is spelled. */
export const SYNTAX: Readonly<Record<string, Syntax>> = {
  ...each(["fscx", "fscy", "fsp", "frx", "fry", "frz", "fax", "fay", "blur", "be", "pbo"], (name) =>
    number(name, readReal),
  ),
  ...each(["bord", "xbord", "ybord", "shad", "xshad", "yshad", "k", "kf", "ko", "kt"], (name) =>
    number(name, readReal),
  ),
  ...each(["b", "i", "u", "s", "fe", "an", "a", "q", "p"], (name) => number(name, readInteger)),
  ...each(["alpha", "1a", "2a", "3a", "4a"], alpha),
  ...each(["1c", "2c", "3c", "4c"], color),
  ...each(["fn", "r", "-"], text),
  ...each(["pos", "org"], (name) => list([name, "x", "y"])),
  ...each(["clip", "iclip"], clip),
  c: color("1c"),
  fr: number("frz", readReal),
  K: number("kf", readReal),
  fs: fontSize,
  fsc: { bare: true, read: () => ({ name: "fsc" }), write: () => "" },
  move: list(["move", "x1", "y1", "x2", "y2"], ["move", "x1", "y1", "x2", "y2", "t1", "t2"]),
  fad: fade,
  fade,
};
