import { notNegative } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { checkParams } from "../../effect/define-effect.ts";
import type { ParamInputs, Params } from "../../effect/params/types.ts";
import { isRecord, readLayer, type Values } from "../../effect/params/values.ts";
import { inField } from "./in-field.ts";
import { checkPart } from "./steps.ts";
import type { KaraokeTiming, PartDefinition } from "./types.ts";

/** The times that any ready part can be given, in milliseconds. */
export interface PartTimes {
  /** How long one piece takes to arrive or to leave. */
  readonly duration?: number;
  /** How far a line's last piece lags behind its first. */
  readonly stagger?: number;
}

/**
 * A part with settings, which can play any phase that it was written for. It is one of `parts`, or made by `definePart`.
 * @example
 * defineKaraoke({ leave: parts.shatter.with({ shards: 14, duration: 700 }) });
 */
export class ReadyPart<P extends Params = Params> {
  /** @internal Its definition, or the name of a built-in, which is loaded when an effect starts. */
  readonly source: PartDefinition | string;
  /** @internal The values that `with` has set. */
  readonly values: Values;
  /** @internal */
  readonly times: PartTimes;

  /** @internal */
  constructor(source: PartDefinition | string, values: Values = {}, times: PartTimes = {}) {
    this.source = source;
    this.values = values;
    this.times = times;
  }

  get #definition(): PartDefinition {
    if (typeof this.source !== "string") return this.source;
    const remedy = `To give it a control, declare a parameter and pass it on: ({ params }) => parts.${this.source}.with({ … })`;
    throw new KirafxError(
      `parts.${this.source} is loaded only when an effect runs, so its definition cannot be read. ${remedy}`,
    );
  }

  /** The sentence that `definePart` was given. */
  get description(): string | undefined {
    return this.#definition.description;
  }

  /** The parameters that `definePart` was given, to list among an effect's own. Those of `parts` cannot be read. */
  get params(): P {
    return (this.#definition.params ?? {}) as P;
  }

  /** The times that `definePart` was given. */
  get timing(): KaraokeTiming {
    return this.#definition.timing ?? {};
  }

  /** The same part with other values for its parameters, or other times. */
  with(settings: ParamInputs<P> & PartTimes): ReadyPart<P> {
    if (!isRecord(settings))
      throw new KirafxError(`A part's with takes an object such as { duration: 600 }, not ${show(settings)}`);
    const { duration = this.times.duration, stagger = this.times.stagger, ...values } = settings as Values & PartTimes;
    checkTimes({ duration, stagger }, "A part's");
    if (typeof this.source !== "string") readLayer(this.params, { values, source: "A part's with" });
    return new ReadyPart(this.source, { ...this.values, ...values }, { duration, stagger });
  }
}

/** Throws unless each time that is given is 0 or more. */
export function checkTimes(times: PartTimes | KaraokeTiming, owner: string): void {
  for (const [key, time] of Object.entries(times)) if (time !== undefined) notNegative(time, `${owner} ${key}`);
}

export function checkTiming(timing: KaraokeTiming): void {
  checkTimes(checkOptions(timing, "timing", ["leadIn", "leadOut", "stagger"]), "The timing's");
}

/**
 * Makes a part that has settings, or plays several phases. A plain function or pose animation is a part already.
 * @example
 * const rise = definePart({
 *   params: { height: param.number(40, { unit: "%" }) },
 *   enter: ({ size, params }) => ({ from: { y: (size * params.height) / 100, opacity: 0 }, easing: "outQuad" }),
 * });
 * export default defineKaraoke({ enter: rise.with({ height: 80 }) });
 */
export function definePart<P extends Params = Record<never, never>>(definition: PartDefinition<P>): ReadyPart<P> {
  checkOptions(definition, "definePart", ["description", "params", "timing", "enter", "sing", "leave"]);
  const { params = {}, timing = {}, enter, sing, leave } = definition as PartDefinition;
  checkParams(params);
  checkTiming(timing);
  const taken = ["duration", "stagger"].find((key) => key in params);
  if (taken) throw new KirafxError(`Every part has a ${taken} already, so give this parameter another name`);
  for (const [phase, part] of Object.entries({ enter, sing, leave })) inField(phase, () => checkPart(part));
  return new ReadyPart(definition as PartDefinition);
}
