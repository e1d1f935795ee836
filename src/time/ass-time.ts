import { finite } from "../base/arguments.ts";

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => `${n}`.padStart(2, "0"));

/** The finest time that a file can hold, in milliseconds. */
export const CENTISECOND = 10;

/** Milliseconds as the whole centiseconds that a file stores: the nearest, and never below 0. */
export function toCentiseconds(ms: number): number {
  return ms > 0 ? Math.round(ms / 10) : 0;
}

/**
 * Milliseconds as `H:MM:SS.CC`, to the nearest centisecond and never below 0.
 * @example
 * formatTime(59_996); // "0:01:00.00"
 */
export function formatTime(ms: number): string {
  const centiseconds = toCentiseconds(finite(ms, "A time"));
  const seconds = Math.floor(centiseconds / 100);
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  return `${hours}:${TWO_DIGITS[minutes % 60]}:${TWO_DIGITS[seconds % 60]}.${TWO_DIGITS[centiseconds % 100]}`;
}

/**
 * `H:MM:SS.CC` as whole milliseconds, or undefined if it is not a time. What follows the point is a decimal fraction.
 * @example
 * parseTime("0:01:02.5"); // 62500
 */
export function parseTime(text: string): number | undefined {
  const match = /^(-?)(\d{1,9}):(\d{1,9}):(\d{1,9})(?:[.:,](\d{0,20}))?$/.exec(String(text).trim());
  if (!match) return undefined;
  const [, minus, hours, minutes, seconds, fraction = ""] = match;
  const part = Math.round(Number(fraction.padEnd(4, "0").slice(0, 4)) / 10);
  const ms = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + part;
  return minus ? 0 - ms : ms;
}
