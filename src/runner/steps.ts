import { statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { KirafxError, show } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import { UsageError } from "../base/usage-error.ts";
import { BUILT_INS } from "../builtins/built-ins.ts";
import { loadBuiltIn } from "../builtins/index.ts";
import { defineEffect, isEffect } from "../effect/define-effect.ts";
import type { Effect } from "../effect/types.ts";
import { type Compiled, compileScript } from "./script/compile.ts";
import { importScript } from "./script/import.ts";

const ENDINGS = [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"];

/** A user's script, compiled but not yet run. */
export interface Script {
  readonly file: string;
  readonly compiled: Compiled;
}

/** An effect that is ready to run. */
export interface Step {
  /** A built-in's name, or a script's file name without its ending. */
  readonly name: string;
  readonly effect: Effect;
  /** A script's folder. */
  readonly folder?: string;
}

/** The script that `<effect>` on a command line means, or undefined for a built-in. */
export function scriptPath(name: string): string | undefined {
  if (Object.hasOwn(BUILT_INS, name)) return undefined;
  if (ENDINGS.includes(extname(name).toLowerCase())) return name;
  const file = ENDINGS.map((ending) => name + ending).find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (file !== undefined) return file;
  if (/\.(ass|ssa)$/i.test(name)) throw new UsageError(`Name the effect first, then the subtitles: <effect> ${name}`);
  if (/[\\/.]/.test(name)) throw new UsageError(`${show(name)} is not a script: its name must end in .ts or .js`);
  throw new UsageError(`${unknownName("effect", name, Object.keys(BUILT_INS))}. Or name a .ts or .js file`);
}

/** Compiles the script that `name` means, if it means one. `onFiles` learns which files it depends on. */
export async function findScript(name: string, onFiles?: (files: string[]) => void): Promise<Script | undefined> {
  const file = scriptPath(name);
  if (file === undefined) return undefined;
  onFiles?.([resolve(file)]);
  const compiled = await compileScript(file);
  onFiles?.([...Object.keys(compiled.sources), ...compiled.absent]);
  return { file, compiled };
}

/** Loads the effect of a script, or with no script the built-in `name`. */
async function loadStep(name: string, script: Script | undefined): Promise<Step> {
  if (!script) return { name, effect: await loadBuiltIn(name) };
  const { file, compiled } = script;
  if (!compiled.hasDefault) throw new UsageError("a plain script cannot be chained. Make it an effect", { file });
  const effect = (await importScript(file, compiled)).default;
  if (!isEffect(effect)) {
    const remedy = "Write: export default defineEffect({ eachLine({ io, line }) { … } })";
    throw new KirafxError(`its default export is ${show(effect)}, not an effect. ${remedy}`, { file });
  }
  return { name: basename(file, extname(file)), effect: defineEffect(effect), folder: dirname(resolve(file)) };
}

/** Loads the effects that `names` mean, in order. `scripts` has what `findScript` gave for each. */
export async function loadSteps(names: readonly string[], scripts: readonly (Script | undefined)[]): Promise<Step[]> {
  const steps: Step[] = [];
  for (const [i, name] of names.entries()) steps.push(await loadStep(name, scripts[i]));
  return steps;
}
