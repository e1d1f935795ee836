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
export interface Slot {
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
function kindAfter(open: string): Slot["kind"] {
  const [, spelling = "", marks] = /^\\(\w+)(&H)?$/.exec(open) ?? [];
  const definition = definitionSpelled(spelling);
  const means = definition && valueArgument(definition)?.means;
  if (means === "alpha" || means === "color") return means;
  return means === "switch" && !marks ? "flag" : "plain";
}

/** The slot of value `i`, between `before`, the template so far, and `after`, the text up to the next value. */
export function slotBetween(before: string, after: string, i: number): Slot {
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

function refuse(what: string, { tag, before }: Slot, remedy: string): never {
  const where = before === "" ? "at its start" : `after "${before.slice(-24)}"`;
  throw new KirafxError(`${tag ?? "The ass template"} got ${what} ${where}. ${remedy}`);
}

const hex = (text: string, slot: Slot): string => (slot.digitsOnly ? text.slice(2, -1) : text);

function writeNumber(value: number, slot: Slot): string {
  if (!Number.isFinite(value)) refuse(`${value}`, slot, "Look for a division by zero or a misspelt field");
  if (slot.kind === "color") refuse(`the number ${value}`, slot, 'Give a Color or a string such as "#ffd166"');
  return slot.kind === "alpha" ? hex(formatAlpha(value), slot) : formatNumber(value);
}

/** A string after a colour tag: ASS's own forms pass as they are, and CSS colours are converted. */
function writeColorText(value: string, slot: Slot): string {
  if (/^($|[&\\]|H?[\da-f]+&?$)/i.test(value)) return value;
  try {
    return hex(Color.parse(value).toString(), slot);
  } catch {
    return refuse(show(value), slot, 'Give a colour such as "#ffd166", "gold" or "&H66D1FF&"');
  }
}

/** Numbers and points are separated as arguments or as in a drawing, shapes by a space, and text not at all. */
function writeList(values: readonly unknown[], slot: Slot): string {
  let text = "";
  let previous: unknown = "";
  // Every point comes through here, and flat is slow even with nothing to flatten.
  for (const value of values.some(Array.isArray) ? values.flat(8) : values) {
    if (value === false) continue;
    if (typeof previous !== "string") {
      if (slot.inArguments && !(previous instanceof Shape)) text += ",";
      else if (typeof value !== "string") text += " ";
    }
    text += writeValue(value, slot);
    previous = value;
  }
  return text;
}

function writeObject(value: object, slot: Slot): string {
  if (value instanceof Color) return hex(slot.kind === "alpha" ? formatAlpha(value.alpha) : value.toString(), slot);
  if (value instanceof Shape) {
    // Renderers skip a clip with no argument, so an empty shape is written as a lone move, which covers nothing.
    return value.toString() || (slot.place && slot.inClip ? "m 0 0" : "");
  }
  if (Array.isArray(value)) return writeList(value, slot);
  const { x, y, left, top, right, bottom } = value as Partial<Point & Bounds>;
  if (left !== undefined && slot.inArguments && slot.inClip) {
    return writeList([left, top, right, bottom], slot);
  }
  if ("text" in value && !slot.inArguments) refuse("a line or a piece of one", slot, "Give its .text or .styledText");
  if (x !== undefined && y !== undefined) return writeList([x, y], slot);
  if (value instanceof Promise) refuse("a promise", slot, "Put await before it");
  return refuse("an object", slot, "Give a number, string, Color, Shape, point or array");
}

/** A value as the ASS text that its slot needs. */
export function writeValue(value: unknown, slot: Slot): string {
  if (typeof value === "string") return slot.kind === "color" ? writeColorText(value, slot) : value;
  if (typeof value === "number") return writeNumber(value, slot);
  if (typeof value === "object" && value !== null) return writeObject(value, slot);
  if (typeof value === "boolean" && slot.kind === "flag") return value ? "1" : "0";
  // `${bold && ass`\b1`}` leaves a tag out.
  if (value === false) return "";
  if (typeof value === "function") refuse("a function", slot, "Call it");
  if (value === true) refuse("true", slot, "Only \\b, \\i, \\u and \\s take true or false");
  return refuse(show(value), slot, "Look for a misspelt field, or an index past the end of a list");
}
