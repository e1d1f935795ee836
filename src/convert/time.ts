import { KirafxError, show } from "../base/error.ts";
import { formatTime, parseTime } from "../time/ass-time.ts";

/**
 * Turns milliseconds into an ASS time.
 * @example
 * Convert.time(62_500); // "0:01:02.50"
 */
export function time(ms: number): string;
/**
 * Turns an ASS time into milliseconds.
 * @example
 * Convert.time("0:01:02.50"); // 62500
 */
export function time(text: string): number;
export function time(value: number | string): number | string {
  const converted = typeof value === "number" ? formatTime(value) : parseTime(value);
  if (converted !== undefined) return converted;
  throw new KirafxError(`${show(value)} is not a time. Give milliseconds, or text such as "0:01:02.50"`);
}
