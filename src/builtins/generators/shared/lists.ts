import { KirafxError, type Line, type Point } from "kirafx";

/** The parts of a text between any of some characters, but for those in parentheses or in double quotes. */
export function partsOf(text: string, separators: string): string[] {
  const part = new RegExp(`(?:"[^"]*"|\\([^)]*\\)|[^${separators}])+`, "g");
  return (text.match(part) ?? []).map((each) => each.trim()).filter(Boolean);
}

/** The items of a list with commas or spaces: PowerShell turns an unquoted `1,3` into `1 3`. `rgb(1, 2, 3)` is one item. */
export function itemsOf(list: string): string[] {
  return partsOf(list, ",\\s");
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

/** macOS and some input methods spell accents and voiced kana apart from their letters. */
const folded = (name: string): string => name.trim().toLowerCase().normalize("NFC");

/** A test for lines with a word as their Actor or Effect. */
export function marked(word: string): (line: Line) => boolean {
  const wanted = folded(word);
  return ({ actor, effect }) => wanted !== "" && [actor, effect].some((field) => folded(field) === wanted);
}
