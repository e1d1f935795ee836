// libass cuts the fraction off the corners of a rectangular clip and off every time, where VSFilter rounds some.
// Written without the fraction, they draw as before in libass, and alike in both.

/** Where a `${…}` stands, when it is all of an argument of a tag that takes whole numbers. */
export interface ArgumentPlace {
  /** The index of the tag's first argument that is whole. All after it are too, but for a `\t`'s acceleration. */
  readonly firstWhole: number;
  readonly isTransform: boolean;
  /** How many commas the template has between the tag's parenthesis and the value. */
  readonly commas: number;
  /** The index of the first value that is in this tag's parentheses. */
  readonly firstValue: number;
  /** What the template has for the next argument: a number, another value, or neither. */
  readonly next: "number" | "value" | "none";
}

const FIRST_WHOLE: Readonly<Record<string, number>> = { clip: 0, iclip: 0, fad: 0, fade: 0, t: 0, move: 4 };

/** A tag's name, and its arguments so far if they are numbers and values. The last has at most its sign. */
const OPEN_TAG = /^\\(i?clip|fade?|t|move)\s*\(((?:[-+\d.\s…]*,)*)\s*[-+]?$/;

/**
 * The place of value `i`, if it may hold whole numbers. `open` is the template from the last backslash, with `…` for
 * each earlier value, and `after` is the text up to the next value.
 */
export function argumentPlace(open: string, after: string, i: number): ArgumentPlace | undefined {
  const match = OPEN_TAG.exec(open);
  if (!match || !/^\s*[,)]/.test(after)) return undefined;
  const [, name, earlier] = match;
  const isValueNext = /^\s*,\s*[-+]?$/.test(after);
  return {
    firstWhole: FIRST_WHOLE[name],
    isTransform: name === "t",
    commas: earlier.split(",").length - 1,
    firstValue: i - (earlier.split("…").length - 1),
    next: isValueNext ? "value" : /^\s*,\s*[-+.\d]/.test(after) ? "number" : "none",
  };
}

/** A written number without the digits past `decimals` places. Anything else stays as it is. */
export function cutDecimals(written: string, decimals: number): string {
  if (!/^-?\d+\.\d+$/.test(written)) return written;
  return `${Number(written.slice(0, written.indexOf(".") + 1 + decimals))}`;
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

/** `written`, which is value `i` of `values`, without the fractions that libass would cut off. */
export function wholeArguments(written: string, place: ArgumentPlace, values: readonly unknown[], i: number): string {
  let index = place.commas;
  for (let k = place.firstValue; k < i; k++) index += argumentsIn(values[k]) - 1;
  const isOneNumber = typeof values[i] === "number";
  if ((isOneNumber && index < place.firstWhole) || !written.includes(".") || hasText(values[i])) return written;
  const numbers = written.split(",");
  const isNumberNext = place.next === "number" || (place.next === "value" && startsWithNumber(values[i + 1]));
  const isWhole = (k: number): boolean => {
    if (!place.isTransform) return index + k >= place.firstWhole;
    // A \t's one number, or its third, is the acceleration.
    return index + k === 1 || (index + k === 0 && (numbers.length > 1 || isNumberNext));
  };
  return numbers.map((number, k) => (isWhole(k) ? cutDecimals(number, 0) : number)).join(",");
}
