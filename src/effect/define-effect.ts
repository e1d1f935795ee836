import { KirafxError, show } from "../base/error.ts";
import { oneOf, unknownName } from "../base/names.ts";
import { eachLineRun, runsEachLine } from "./each-line.ts";
import { isParam, readParam } from "./params/kinds.ts";
import type { Params } from "./params/types.ts";
import { isRecord, readLayer } from "./params/values.ts";
import type { Effect, EffectDefinition, EffectSettings } from "./types.ts";

const FIELDS = ["description", "params", "presets", "lines", "selects", "load", "setup", "eachLine", "run"];
const SCOPES = ["sources", "visible", "all"];
const LOAD_OPTIONS = ["furigana", "detectFurigana", "verticalKanji", "keepFx", "keepOriginal"];

function checkKeys(value: unknown, what: string, known?: readonly string[]): void {
  if (!isRecord(value)) throw new KirafxError(`An effect's ${what}s must be in an object, not ${show(value)}`);
  const unknown = known && Object.keys(value).find((key) => !known.includes(key));
  if (known && unknown !== undefined) throw new KirafxError(unknownName(`effect ${what}`, unknown, known));
}

export function checkParams(params: Params): void {
  checkKeys(params, "parameter");
  for (const [key, param] of Object.entries(params)) {
    if (!isParam(param)) {
      throw new KirafxError(`The parameter ${key} is ${show(param)}. Make it with param, as in param.number(130)`);
    }
    if (/^$|[=.\s]/.test(key)) throw new KirafxError(`The parameter ${show(key)} needs a key with no space, dot or =`);
  }
  for (const [key, { showIf = {} }] of Object.entries(params)) {
    const fail = (message: string): Error => new KirafxError(`The showIf of ${key}: ${message}`);
    if (!isRecord(showIf)) throw fail(`it must be an object such as { mode: "glow" }, not ${show(showIf)}`);
    for (const [other, wanted] of Object.entries(showIf)) {
      if (!Object.hasOwn(params, other)) throw fail(unknownName("parameter", other, Object.keys(params)));
      for (const value of [wanted].flat()) readParam(params[other], value, (reason) => fail(`${other} ${reason}`));
    }
  }
}

/** An effect's functions, each with its arguments as an error shows them. */
const FUNCTIONS = { setup: "{ io, params }", eachLine: "{ io, line }", run: "{ io, lines }" };

type Functions = { readonly [Name in keyof typeof FUNCTIONS]?: (context: never) => unknown };

/** Whether a value has the function that an effect needs, as a script's default export must. */
export function isEffect(value: unknown): value is EffectDefinition {
  const { eachLine, run } = (value ?? {}) as Functions;
  return typeof eachLine === "function" || typeof run === "function";
}

function checkFunctions(functions: Functions): void {
  for (const [name, names] of Object.entries(FUNCTIONS)) {
    const given = functions[name as keyof Functions];
    if (given === undefined) continue;
    if (typeof given !== "function")
      throw new KirafxError(`An effect's ${name} must be a function, not ${show(given)}`);
    if (given.length > 1) {
      throw new KirafxError(`An effect's ${name} takes one object. Put braces round the names: ${name}(${names})`);
    }
  }
  if (functions.eachLine && functions.run && !runsEachLine(functions)) {
    throw new KirafxError("An effect has eachLine or run, not both. Put what is done once in setup");
  }
  if (functions.setup && !functions.eachLine) {
    throw new KirafxError("An effect's setup goes with eachLine. With run, put that code at the top of run");
  }
}

function checkSettings({ params = {}, presets = {}, lines = "sources", selects, load = {} }: EffectSettings): void {
  oneOf(lines, "value of lines", SCOPES);
  if (selects !== undefined) oneOf(selects, "value of selects", ["song"]);
  if (selects !== undefined && lines !== "sources") {
    throw new KirafxError(`selects chooses among the source lines, so it cannot go with lines: ${show(lines)}`);
  }
  checkKeys(load, "load option", LOAD_OPTIONS);
  checkParams(params);
  checkKeys(presets, "preset");
  for (const [name, values] of Object.entries<Record<string, unknown>>(presets)) {
    readLayer(params, { values, source: `Preset "${name}"` });
  }
}

/**
 * Makes an effect, which as a script's default export gains `kirafx run`, `kirafx preview`, controls and presets.
 * @param definition Its settings, and either `eachLine`, which is called for each selected line after any `setup`, or
 * `run`, which is called once with them all.
 * @example
 * export default defineEffect({
 *   params: { blur: param.number(2, { min: 0 }) },
 *   eachLine({ io, line, params }) {
 *     io.writeLine(line, { text: ass`{\blur${params.blur}}${line.text}` });
 *   },
 * });
 */
export function defineEffect<P extends Params = Record<never, never>, Shared = undefined>(
  definition: EffectDefinition<P, Shared>,
): Effect<P> {
  if (isRecord(definition)) checkKeys(definition, "field", FIELDS);
  if (!isEffect(definition as unknown)) {
    throw new KirafxError(
      "An effect needs a run function, or an eachLine: defineEffect({ eachLine({ io, line }) { … } })",
    );
  }
  checkFunctions(definition);
  checkSettings(definition as EffectSettings);
  if (!("eachLine" in definition && definition.eachLine)) return definition as Effect<P>;
  return { ...definition, run: eachLineRun(definition) };
}
