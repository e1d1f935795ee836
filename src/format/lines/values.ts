const INTEGER = /^(?:(?:&h|0x)[ \t]*([+-]?)(?:0x)?([\da-f]+)|[ \t]*([+-]?)(\d+))/i;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const WELL_FORMED = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|(?:&h|0x)[\da-f]+&?)$/i;

const isBlank = (code: number): boolean => code === 32 || code === 9;

/** Without the spaces and tabs at its end. libass trims no other white space, so U+3000 stays. */
export function trimBlanksEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Without the spaces and tabs at either end. */
export function trimBlanks(text: string): string {
  let start = 0;
  while (isBlank(text.charCodeAt(start))) start++;
  return trimBlanksEnd(text.slice(start));
}

/** An integer field as libass reads it: the valid prefix, decimal or hex after `&H` or `0x`, modulo 2^32. */
export function readInteger(text: string): number {
  if (text === "0") return 0;
  const match = INTEGER.exec(text);
  if (!match) return 0;
  const base = match[2] === undefined ? 10 : 16;
  let value = 0;
  for (const digit of match[2] ?? match[4]) value = (value * base + Number.parseInt(digit, base)) | 0;
  return (match[1] ?? match[3]) === "-" ? -value | 0 : value;
}

/** A real field as libass reads it: the valid prefix, else 0. */
export function readReal(text: string): number {
  const value = Number(REAL.exec(text)?.[0]);
  return Number.isFinite(value) ? value : 0;
}

/** A header switch as libass reads it: `yes` or a positive number. */
export function readSwitch(text: string): boolean {
  return /^yes/i.test(text) || Number.parseInt(text, 10) > 0;
}

/** Whether all of a field is a number, so that reading it guesses nothing. */
export function isNumeric(text: string): boolean {
  return text === "0" || WELL_FORMED.test(text);
}

/** Text that stays on its line. libass takes a NUL for the end of the file. */
export function oneLine(text: string, lineBreak = " "): string {
  return /[\r\n\0]/.test(text) ? text.replace(/\r\n?|\n/g, lineBreak).replaceAll("\0", "") : text;
}

/** Text that stays in its column: a comma becomes a semicolon, as in Aegisub. */
export function oneField(text: string): string {
  return /[,\r\n\0]/.test(text) ? oneLine(text).replaceAll(",", ";") : text;
}

/** A style's name without the stars that SSA put before it. */
export function unstarred(name: string): string {
  return name.startsWith("*") ? name.replace(/^[* \t]+/, "") : name;
}

/** The two sides of a `Key: value` line. A line with no colon is all value. */
export function splitEntry(line: string): { key: string; value: string } {
  const colon = line.indexOf(":");
  const key = line.slice(0, Math.max(colon, 0)).replace(/^\uFEFF+/, "");
  return { key: key.replace(/^[ \t]+/, ""), value: trimBlanks(line.slice(colon + 1)) };
}
