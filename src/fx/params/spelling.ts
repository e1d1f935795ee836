import { comparable } from "../../base/lists.ts";

/** The one of `known` that `typed` means: itself, or else the same name with its accents or voicing spelt apart. */
export function knownSpelling(typed: string, known: readonly string[]): string | undefined {
  if (known.includes(typed)) return typed;
  const wanted = comparable(typed);
  return known.find((name) => comparable(name) === wanted);
}
