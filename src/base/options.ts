import { KirafxError, show } from "./error.ts";
import { oneOf, unknownName } from "./names.ts";
import { warnOnce } from "./warn.ts";

/** What an option may be: a `typeof` result, a list of values, or anything, if the code it goes to checks it. */
type Kind = "boolean" | "number" | "string" | "function" | "any" | readonly string[];

export type OptionKinds<Options> = Readonly<Record<keyof Options, Kind>>;

function checkKind(value: unknown, kind: Kind, name: string): void {
  if (value === undefined || kind === "any") return;
  if (typeof kind === "string" ? typeof value === kind : kind.includes(value as string)) return;
  const wanted = typeof kind === "string" ? `a ${kind}` : kind.map(show).join(" or ");
  throw new KirafxError(`The ${name} option must be ${wanted}, not ${show(value)}`);
}

/**
 * Catches a misspelt option, and a number or the like in the place of the options, which would both be ignored.
 * `known` lists the names that the function `taker` reads, or gives each its kind, which is then checked too.
 */
export function checkOptions<T extends object>(
  options: T,
  taker: string,
  known: readonly (keyof T & string)[] | OptionKinds<T>,
): T {
  const names: readonly string[] = Array.isArray(known) ? known : Object.keys(known);
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new KirafxError(`${taker} takes its options as an object with ${names.join(", ")}, not ${show(options)}`);
  }
  for (const key in options) {
    oneOf(key, `${taker} option`, names);
    if (names !== known) checkKind(options[key], (known as OptionKinds<T>)[key], key);
  }
  return options;
}

/**
 * `checkOptions` for a function whose unknown options were once accepted. Programs that pass one must keep working,
 * so each is named in a warning instead of an error.
 */
export function warnOfUnknownOptions<T extends object>(
  options: T,
  taker: string,
  known: readonly (keyof T & string)[],
): T {
  if (options === undefined || options === null) return options;
  if (typeof options !== "object") {
    const message = `${taker} takes its options as an object with ${known.join(", ")}, so ${show(options)} is ignored`;
    warnOnce({ code: "unknown-option", message });
    return options;
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    warnOnce({ code: "unknown-option", message: `${unknownName(`${taker} option`, key, known)}. It is ignored` });
  }
  return options;
}
