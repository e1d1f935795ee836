// Finds which argument of its tag a `${…}` of the `ass` template is, so that it is written as the whole number that
// libass makes of it, where the table says so.
import type { Argument, TagDefinition } from "../format/tags/definition.ts";
import { definitionOf, isNumeric, SPELLINGS, takesList, valueArgument } from "../format/tags/lookup.ts";
import { dropsFraction, wholeValue } from "../format/tags/whole-numbers.ts";

/** Where a `${…}` stands, when it is all of an argument of a tag that takes whole numbers. */
export interface ArgumentPlace {
  /** The tag's arguments by their place, when a number follows each. */
  readonly beforeNumber: readonly (Argument | undefined)[];
  /** The same when none does. A `\t`'s first number is its start if another follows, and else its acceleration. */
  readonly last: readonly (Argument | undefined)[];
  /** The place of the first argument that is whole. Those before it, such as a `\move`'s points, need no look. */
  readonly firstWhole: number;
  /** How many commas the template has between the tag's parenthesis and the value. */
  readonly commas: number;
  /** The index of the first value that is in this tag's parentheses. */
  readonly firstValue: number;
  /** What the template has for the next argument: a number, another value, or neither. */
  readonly next: "number" | "value" | "none";
}

/** A tag's name, and its arguments so far if they are numbers and values. The last has at most its sign. */
const OPEN_LIST = /^\\(\w+)\s*\(((?:[-+\d.\s…]*,)*)\s*[-+]?$/;

/** The definition of the tag that is spelled exactly so. */
export function definitionSpelled(spelling: string): TagDefinition | undefined {
  const name = SPELLINGS.get(spelling);
  return name && definitionOf({ name });
}

/** The arguments of a tag by their place, from the forms in which a number does or does not follow, if it has any. */
function argumentsByPlace(forms: TagDefinition["forms"], isNumberNext: boolean): (Argument | undefined)[] {
  const hasNumberAt = (form: readonly Argument[], i: number): boolean => i < form.length && isNumeric(form[i]);
  return Array.from({ length: Math.max(...forms.map(({ length }) => length)) }, (_, i) => {
    const possible = forms.filter((form) => hasNumberAt(form, i));
    return (possible.find((form) => hasNumberAt(form, i + 1) === isNumberNext) ?? possible[0])?.[i];
  });
}

function placeInList(open: string, after: string, i: number): ArgumentPlace | undefined {
  const [, spelling = "", earlier] = OPEN_LIST.exec(open) ?? [];
  const definition = definitionSpelled(spelling);
  if (!definition || !takesList(definition) || !/^\s*[,)]/.test(after)) return undefined;
  const forms = [...definition.forms, ...(definition.twin ? definitionOf({ name: definition.twin }).forms : [])];
  if (!forms.flat().some(dropsFraction)) return undefined;
  const isValueNext = /^\s*,\s*[-+]?$/.test(after);
  return {
    beforeNumber: argumentsByPlace(forms, true),
    last: argumentsByPlace(forms, false),
    firstWhole: Math.min(...forms.map((form) => form.findIndex(dropsFraction)).filter((place) => place >= 0)),
    commas: earlier.split(",").length - 1,
    firstValue: i - (earlier.split("…").length - 1),
    next: isValueNext ? "value" : /^\s*,\s*[-+.\d]/.test(after) ? "number" : "none",
  };
}

/**
 * The place of value `i`, if it may hold whole numbers. `before` is the template so far, with `…` for each earlier
 * value, `open` is its end from the last backslash, and `after` is the text up to the next value.
 */
export function argumentPlace(before: string, open: string, after: string, i: number): ArgumentPlace | undefined {
  const definition = open[0] === "\\" ? definitionSpelled(open.slice(1)) : undefined;
  const argument = definition && valueArgument(definition);
  if (!argument) return placeInList(open, after, i);
  // Every renderer ends an integer at its point. And under a \t libass rounds each value on the way, not the target.
  const isEased = definition.easing !== undefined && /\\t\([^)}]*$/.test(before);
  if (argument.fraction === undefined || isEased || /^[\d.]/.test(after)) return undefined;
  return { beforeNumber: [argument], last: [argument], firstWhole: 0, commas: 0, firstValue: i, next: "none" };
}

/** Whether a value is the user's own text or holds some, which is never changed. */
function hasText(value: unknown): boolean {
  return typeof value === "string" || (Array.isArray(value) && value.some(hasText));
}

function startsWithNumber(value: unknown): boolean {
  if (Array.isArray(value)) return startsWithNumber(value[0]);
  return typeof value === "number" || (typeof value === "string" && /^\s*[-+.\d]/.test(value));
}

/** How many arguments a value gives. Only a `\t` or `\move` needs to know, so any object is a point. */
function argumentsIn(value: unknown): number {
  if (typeof value === "string") return value.split(",").length;
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + argumentsIn(item), 0);
  return typeof value === "object" ? 2 : 1;
}

/** `written`, which is value `i` of `values`, without the fractions that libass would drop. */
export function wholeArguments(written: string, place: ArgumentPlace, values: readonly unknown[], i: number): string {
  let index = place.commas;
  for (let k = place.firstValue; k < i; k++) index += argumentsIn(values[k]) - 1;
  if (typeof values[i] === "number" && index < place.firstWhole) return written;
  if (!written.includes(".") || hasText(values[i])) return written;
  const isNumberNext = place.next === "number" || (place.next === "value" && startsWithNumber(values[i + 1]));
  return cutFractions(written, place, index, isNumberNext);
}

/** Cuts each of the arguments in `written` that is whole. The first of them is the tag's argument number `index`. */
function cutFractions(written: string, place: ArgumentPlace, index: number, isNumberNext: boolean): string {
  const whole = (text: string, k: number, isFollowed: boolean): string => {
    const argument = (isFollowed ? place.beforeNumber : place.last)[index + k];
    // What is no number here is a drawing.
    if (!argument || !dropsFraction(argument) || !/^-?\d+\.\d+$/.test(text)) return text;
    return `${wholeValue(argument, Number(text))}`;
  };
  const texts = written.split(",");
  return texts.map((text, k) => whole(text, k, k < texts.length - 1 || isNumberNext)).join(",");
}
