import { KirafxError, type Line, type Point } from "kirafx";

/** The items of a list with commas, but for those in parentheses, as in `rgb(1, 2, 3)`, or in double quotes. */
export function itemsOf(list: string, separator = ","): string[] {
  const item = new RegExp(`(?:"[^"]*"|\\([^)]*\\)|[^${separator}])+`, "g");
  return (list.match(item) ?? []).map((text) => text.trim()).filter(Boolean);
}

/** Points written as `x,y x,y`, or undefined for no text. */
export function pointsOf(text: string, count: number, name: string): Point[] | undefined {
  if (text.trim() === "") return undefined;
  const numbers = text
    .trim()
    .split(/[\s,;]+/)
    .map(Number);
  if (numbers.length !== 2 * count || !numbers.every(Number.isFinite)) {
    throw new KirafxError(
      `${name} must be ${2 * count} numbers, as in ${Array(count).fill("x,y").join(" ")}, not "${text}"`,
    );
  }
  return Array.from({ length: count }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}

/** A test for lines with a word as their Actor or Effect. */
export function marked(word: string): (line: Line) => boolean {
  return ({ actor, effect }) =>
    word !== "" && [actor, effect].some((field) => field.trim().toLowerCase() === word.toLowerCase());
}
