import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";

/** Each byte as two capital hex digits. */
export const HEX: readonly string[] = Array.from({ length: 256 }, (_, n) =>
  n.toString(16).toUpperCase().padStart(2, "0"),
);

/** The nearest whole number from 0 to 255. `name` is for the error when `value` is not a number. */
export function toByte(value: number, name: string): number {
  return finite(value, name) <= 0 ? 0 : value >= 255 ? 255 : (value + 0.5) | 0;
}

/** An alpha (0 opaque to 255 clear) as `&HXX&`, rounded and kept in range. */
export function formatAlpha(alpha: number): string {
  return `&H${HEX[toByte(alpha, "An alpha")]}&`;
}

/** The number in `&HXX&`; the `&` and `H` may be left out. */
export function parseAlpha(text: string): number {
  const digits = typeof text === "string" ? /^&?H?([\da-f]{1,2})&?$/i.exec(text.trim())?.[1] : undefined;
  if (digits === undefined) throw new KirafxError(`${show(text)} is not an alpha. Write it as "&H80&"`);
  return Number.parseInt(digits, 16);
}
