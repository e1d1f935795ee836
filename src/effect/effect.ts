import type { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { KirafxError, show } from "../base/error.ts";
import { oneOf, unknownName } from "../base/names.ts";
import type { Random } from "../fx/random.ts";
import { isParam, readParam } from "./params/kinds.ts";
import type { ParamInputs, Params, ParamValues } from "./params/types.ts";
import { isRecord, readLayer } from "./params/values.ts";

/** What an effect's `run` is given. */
export interface EffectContext<P extends Params = Params> {
  /** The open file, to write lines to. */
  readonly io: Ass;
  /** The lines to work on, narrowed by the user's selection. */
  readonly lines: Line[];
  /** The values of the effect's parameters. */
  readonly params: ParamValues<P>;
  /** Seeded random numbers. Each of `lines` has its own stream, which does not depend on the other lines. */
  readonly random: Random;
}

/** The load options that an effect can ask for. The user's flags override them. */
export interface EffectLoadOptions {
  /** Reads `漢|かん` in syllables as furigana. */
  readonly furigana?: boolean;
  /** Stacks the characters of lines aligned to the middle row from top to bottom. */
  readonly verticalKanji?: boolean;
  /** Keeps the `fx` lines of earlier runs. */
  readonly keepFx?: boolean;
  /** Keeps a source line that produced output, as a comment. */
  readonly keepOriginal?: boolean;
}

/** An effect or tool: its settings, and the function that writes its lines. */
export interface Effect<P extends Params = Params> {
  /** One sentence, for `--help` and the preview. */
  readonly description?: string;
  /** Its settings, each made by `param`. */
  readonly params?: P;
  /** Named sets of values, chosen with `--preset`. */
  readonly presets?: Readonly<Record<string, NoInfer<ParamInputs<P>>>>;
  /** What `lines` is taken from: `io.sources` (the default), every uncommented line, or all of `io.lines`. */
  readonly lines?: "sources" | "visible" | "all";
  /** The load options it needs. */
  readonly load?: EffectLoadOptions;
  /** Does the work. It may be async. */
  run(context: EffectContext<P>): void | Promise<void>;
}

const FIELDS = ["description", "params", "presets", "lines", "load", "run"];
const SCOPES = ["sources", "visible", "all"];
const LOAD_OPTIONS = ["furigana", "verticalKanji", "keepFx", "keepOriginal"];

function checkKeys(value: unknown, what: string, known?: readonly string[]): void {
  if (!isRecord(value)) throw new KirafxError(`An effect's ${what}s must be in an object, not ${show(value)}`);
  const unknown = known && Object.keys(value).find((key) => !known.includes(key));
  if (known && unknown !== undefined) throw new KirafxError(unknownName(`effect ${what}`, unknown, known));
}

function checkParams(params: Params): void {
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

/**
 * Makes an effect, which as a script's default export gains `kirafx run`, `kirafx preview`, controls and presets.
 * @example
 * export default defineEffect({
 *   params: { blur: param.number(2, { min: 0 }) },
 *   run({ io, lines, params }) {
 *     for (const line of lines) io.writeLine(line, { text: ass`{\blur${params.blur}}${line.text}` });
 *   },
 * });
 */
export function defineEffect<P extends Params = Record<never, never>>(effect: Effect<P>): Effect<P> {
  if (typeof effect?.run !== "function") {
    throw new KirafxError("An effect needs a run function: defineEffect({ run({ io, lines }) { … } })");
  }
  if (effect.run.length > 1) {
    throw new KirafxError("An effect's run takes one object. Put braces round the names: run({ io, lines })");
  }
  checkKeys(effect, "field", FIELDS);
  const { params = {}, presets = {}, lines = "sources", load = {} } = effect;
  oneOf(lines, "value of lines", SCOPES);
  checkKeys(load, "load option", LOAD_OPTIONS);
  checkParams(params);
  checkKeys(presets, "preset");
  for (const [name, values] of Object.entries<Record<string, unknown>>(presets)) {
    readLayer(params, { values, source: `Preset "${name}"` });
  }
  return effect;
}
