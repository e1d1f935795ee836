import { KirafxError, show } from "./error.ts";
import { unknownName } from "./names.ts";

/** Catches a misspelt option, and a number or the like in the place of the options, which would both be ignored. */
export function checkOptions<T extends object>(options: T, taker: string, known: readonly (keyof T & string)[]): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new KirafxError(`${taker} takes its options as an object with ${known.join(", ")}, not ${show(options)}`);
  }
  for (const key in options) {
    if (!known.includes(key)) throw new KirafxError(unknownName(`${taker} option`, key, known));
  }
  return options;
}
