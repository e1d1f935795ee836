import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import type { Color, ColorLike } from "../../color/color.ts";
import { readParam } from "./kinds.ts";
import type { FileParamOptions, NumberParamOptions, Param, ParamKind, ParamOptions } from "./types.ts";

type AnyOptions = NumberParamOptions & FileParamOptions;

const COMMON = ["label", "description", "group", "showIf"] as const;
const NUMERIC = ["min", "max", "step", "unit"] as const;
const OWN_OPTIONS: Partial<Record<ParamKind, readonly (keyof AnyOptions)[]>> = {
  number: NUMERIC,
  integer: NUMERIC,
  file: ["extensions", "required"],
};

function make<T>(kind: ParamKind, value: unknown, options: NumberParamOptions = {}, more?: Partial<Param>): Param<T> {
  checkOptions<AnyOptions>(options, `param.${kind}`, [...(OWN_OPTIONS[kind] ?? []), ...COMMON]);
  for (const key of ["min", "max", "step"] as const) finite(options[key] ?? 0, `The ${key} of param.${kind}`);
  const param = { ...options, ...more, kind, default: value };
  const fail = (reason: string): Error => new KirafxError(`The default of param.${kind} ${reason}`);
  return Object.freeze({ ...param, default: readParam(param, value, fail) as T });
}

function color(value: ColorLike, options?: ParamOptions): Param<Color | undefined> {
  return make("color", value, options, value === "auto" ? { auto: true } : {});
}

/**
 * Declares an effect's settings, which become `--set` keys and controls in the preview. Each takes its default first.
 * @example
 * const params = { grow: param.number(130, { min: 100, max: 200 }), glow: param.color("#ffd166") };
 */
export const param = {
  /** A number, which may be limited to a range. */
  number: (value: number, options?: NumberParamOptions): Param<number> => make("number", value, options),
  /** A whole number, which may be limited to a range. */
  integer: (value: number, options?: NumberParamOptions): Param<number> => make("integer", value, options),
  /** On or off. */
  boolean: (value: boolean, options?: ParamOptions): Param<boolean> => make("boolean", value, options),
  /**
   * One of a list of names.
   * @example
   * param.choice("up", ["up", "down"]);
   */
  choice<const C extends string>(value: NoInfer<C>, choices: readonly C[], options?: ParamOptions): Param<C> {
    if (!Array.isArray(choices) || choices.length === 0 || choices.some((choice) => typeof choice !== "string")) {
      throw new KirafxError('param.choice takes its default, then a list of names: param.choice("up", ["up", "down"])');
    }
    return make("choice", value, options, { choices: [...choices] });
  },
  /** A colour, written as in CSS or ASS. With the default `"auto"` it is `undefined` until set. */
  color: color as {
    (value: "auto", options?: ParamOptions): Param<Color | undefined>;
    (value: ColorLike, options?: ParamOptions): Param<Color>;
  },
  /** A transparency from 0 (opaque) to 255 (clear). */
  alpha: (value: number, options?: ParamOptions): Param<number> => make("alpha", value, options),
  /** Any text. */
  text: (value: string, options?: ParamOptions): Param<string> => make("text", value, options),
  /** The path of a file that exists, or `""` for none. A default is taken from the script's folder. */
  file: (value = "", options?: FileParamOptions): Param<string> => make("file", value, options),
};
