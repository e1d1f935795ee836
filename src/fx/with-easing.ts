import { checkOptions } from "../base/options.ts";
import type { Easing } from "../time/easing.ts";

/** The options of the function `taker`, given whole or as their easing alone. */
export function withEasing<T extends { readonly easing?: Easing }>(
  options: Easing | T | undefined,
  taker: string,
  known: readonly (keyof T & string)[],
): Partial<T> {
  if (typeof options === "object" && options !== null) return checkOptions(options, taker, known);
  return { easing: options } as Partial<T>;
}
