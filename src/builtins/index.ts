import { KirafxError } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import type { Effect } from "../effect/types.ts";
import { BUILT_INS } from "./built-ins.ts";

export { defineKaraoke, type PartName, parts } from "./define-karaoke.ts";

/** The names of the built-in effects and tools, in the order of `kirafx list`. */
export function builtInNames(): string[] {
  return Object.keys(BUILT_INS);
}

/**
 * A built-in effect or tool, for `runEffect`. Its `description`, `params` and `presets` say what it offers, and its
 * `load` has the options to open a file with.
 * @param name As `kirafx run` takes it: one of `builtInNames()`.
 * @example
 * const effect = await loadBuiltIn("ruby");
 * const io = await Ass.load("song.ass", effect.load);
 * await runEffect(effect, io);
 */
export async function loadBuiltIn(name: string): Promise<Effect> {
  if (!Object.hasOwn(BUILT_INS, name)) throw new KirafxError(unknownName("built-in", name, builtInNames()));
  return (await BUILT_INS[name]()).default;
}
