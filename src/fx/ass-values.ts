import { KirafxError, show } from "../base/error.ts";
import type { Bounds, Point } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { formatNumber } from "../base/number.ts";
import { formatAlpha } from "../color/alpha.ts";
import { Color } from "../color/color.ts";
import { hasMeaning, namePattern, valueArgument } from "../format/tags/lookup.ts";
import { Shape } from "../shape/shape.ts";
import { type ArgumentPlace, argumentPlace, definitionSpelled } from "./whole-arguments.ts";

/** What may stand in a `${…}` of the `ass` template. */
export type AssValue = string | number | boolean | Color | Shape | Point | Bounds | readonly AssValue[];

/** What the text before a `${…}` says about the value that goes there. */
export interface Placeholder {
  readonly kind: "plain" | "alpha" | "color" | "flag";
  /** The template has the `&H` already, so only the digits are wanted. */
  readonly digitsOnly: boolean;
  /** A tag's arguments start here, so numbers are separated by commas, not by spaces as in a drawing. */
  readonly inArguments: boolean;
  /** The tag takes a box or a drawing. */
  readonly inClip: boolean;
  /** The tag that the value belongs to, with its backslash. */
  readonly tag: string | undefined;
  readonly before: string;
  /** Set if the value is all of an argument that may have to be a whole number. */
  readonly place: ArgumentPlace | undefined;
}

/** A tag's name, known or not. That of a tag that takes a name ends where the name begins. */
const tagName = lazy(() => new RegExp(`^\\\\(${namePattern((tag) => hasMeaning(tag, "name"))}|[1-4]?[a-zK]+)`));

/** What the table says of the value that follows `open` directly, or after its `&H`. */
function kindAfter(open: string): Placeholder["kind"] {
  const [, spelling = "", marks] = /^\\(\w+)(&H)?$/.exec(open) ?? [];
  const definition = definitionSpelled(spelling);
  const means = definition && valueArgument(definition)?.means;
  if (means === "alpha" || means === "color") return means;
  return means === "switch" && !marks ? "flag" : "plain";
}

/** The placeholder of value `i`, between `before`, the template so far, and `after`, the text up to the next value. */
export function placeholderBetween(before: string, after: string, i: number): Placeholder {
  const open = before.slice(Math.max(0, before.lastIndexOf("\\")));
  const tag = open.includes("}") ? undefined : tagName().exec(open)?.[0];
  return {
    kind: kindAfter(open),
    digitsOnly: open.endsWith("&H"),
    inArguments: tag !== undefined && /[(,]/.test(open.trimEnd().slice(-1)),
    inClip: definitionSpelled(tag?.slice(1) ?? "")?.withDrawing !== undefined,
    tag,
    before,
    place: argumentPlace(before, open, after, i),
  };
}

function refuse(what: string, { tag, before }: Placeholder, remedy: string): never {
  const where = before === "" ? "at its start" : `after "${before.slice(-24)}"`;
  throw new KirafxError(`${tag ?? "The ass template"} got ${what} ${where}. ${remedy}`);
}

const hex = (text: string, placeholder: Placeholder): string => (placeholder.digitsOnly ? text.slice(2, -1) : text);

function writeNumber(value: number, placeholder: Placeholder): string {
  if (!Number.isFinite(value)) refuse(`${value}`, placeholder, "Look for a division by zero or a misspelt field");
  if (placeholder.kind === "color")
    refuse(`the number ${value}`, placeholder, 'Give a Color or a string such as "#ffd166"');
  return placeholder.kind === "alpha" ? hex(formatAlpha(value), placeholder) : formatNumber(value);
}

/** A string after a colour tag: ASS's own forms pass as they are, and CSS colours are converted. */
function writeColorText(value: string, placeholder: Placeholder): string {
  if (/^($|[&\\]|H?[\da-f]+&?$)/i.test(value)) return value;
  try {
    return hex(Color.parse(value).toString(), placeholder);
  } catch {
    return refuse(show(value), placeholder, 'Give a colour such as "#ffd166", "gold" or "&H66D1FF&"');
  }
}

/** Numbers and points are separated as arguments or as in a drawing, shapes by a space, and text not at all. */
function writeList(values: readonly unknown[], placeholder: Placeholder): string {
  let text = "";
  let previous: unknown = "";
  // Every point comes through here, and flat is slow even with nothing to flatten.
  for (const value of values.some(Array.isArray) ? values.flat(8) : values) {
    if (value === false) continue;
    if (typeof previous !== "string") {
      if (placeholder.inArguments && !(previous instanceof Shape)) text += ",";
      else if (typeof value !== "string") text += " ";
    }
    text += writeValue(value, placeholder);
    previous = value;
  }
  return text;
}

function writeObject(value: object, placeholder: Placeholder): string {
  if (value instanceof Color)
    return hex(placeholder.kind === "alpha" ? formatAlpha(value.alpha) : value.toString(), placeholder);
  if (value instanceof Shape) {
    // Renderers skip a clip with no argument, so an empty shape is written as a lone move, which covers nothing.
    return value.toString() || (placeholder.place && placeholder.inClip ? "m 0 0" : "");
  }
  if (Array.isArray(value)) return writeList(value, placeholder);
  const { x, y, left, top, right, bottom } = value as Partial<Point & Bounds>;
  if (left !== undefined && placeholder.inArguments && placeholder.inClip) {
    return writeList([left, top, right, bottom], placeholder);
  }
  if ("text" in value && !placeholder.inArguments)
    refuse("a line or a piece of one", placeholder, "Give its .text or .styledText");
  if (x !== undefined && y !== undefined) return writeList([x, y], placeholder);
  if (value instanceof Promise) refuse("a promise", placeholder, "Put await before it");
  return refuse("an object", placeholder, "Give a number, string, Color, Shape, point or array");
}

/** A value as the ASS text that its placeholder needs. */
export function writeValue(value: unknown, placeholder: Placeholder): string {
  if (typeof value === "string") return placeholder.kind === "color" ? writeColorText(value, placeholder) : value;
  if (typeof value === "number") return writeNumber(value, placeholder);
  if (typeof value === "object" && value !== null) return writeObject(value, placeholder);
  if (typeof value === "boolean" && placeholder.kind === "flag") return value ? "1" : "0";
  // `${bold && ass`\b1`}` leaves a tag out.
  if (value === false) return "";
  if (typeof value === "function") refuse("a function", placeholder, "Call it");
  if (value === true) refuse("true", placeholder, "Only \\b, \\i, \\u and \\s take true or false");
  return refuse(show(value), placeholder, "Look for a misspelt field, or an index past the end of a list");
}
