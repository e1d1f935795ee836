import type { Color, ColorLike } from "../../color/color.ts";

/** A parameter's value as JSON holds it. Colours are strings such as `"#ffd166"`. */
export type ParamJson = string | number | boolean;

/** How any parameter is presented, in `--help` and among the preview's controls. */
export interface ParamOptions {
  /** The control's name. By default it is made from the key: `glowSize` gives "Glow size". */
  readonly label?: string;
  /** One sentence on what it does. */
  readonly description?: string;
  /** A heading, under which parameters of the same group are shown together. */
  readonly group?: string;
  /**
   * Shows the control only while other parameters have these values, or one of a list of values.
   * @example
   * param.number(4, { showIf: { mode: ["glow", "neon"] } });
   */
  readonly showIf?: Readonly<Record<string, ParamJson | readonly ParamJson[]>>;
}

/** The options of `param.number` and `param.integer`. */
export interface NumberParamOptions extends ParamOptions {
  /** The least value allowed. */
  readonly min?: number;
  /** The greatest value allowed. */
  readonly max?: number;
  /** How far the control moves at a time. Values between steps are allowed. */
  readonly step?: number;
  /** Shown after the value, such as `"ms"`, `"px"` or `"%"`. */
  readonly unit?: string;
}

/** The options of `param.file`. */
export interface FileParamOptions extends ParamOptions {
  /** The endings allowed, such as `["png", "jpg"]`. */
  readonly extensions?: readonly string[];
  /** Refuses to run without a file. Otherwise the value is `""` when there is none. */
  readonly required?: boolean;
}

/** The kinds of parameter, each made by the function of `param` with its name. */
export type ParamKind = "number" | "integer" | "boolean" | "choice" | "color" | "alpha" | "text" | "file";

/** A setting of an effect, whose value in `run` has the type `T`. Made by `param`. */
export interface Param<T = unknown> extends NumberParamOptions, FileParamOptions {
  /** Which function of `param` made it. */
  readonly kind: ParamKind;
  /** The value when nothing sets it. */
  readonly default: T;
  /** The values of a choice. */
  readonly choices?: readonly string[];
  /** Whether a colour may be `"auto"`. */
  readonly auto?: boolean;
}

/** An effect's parameters, by key. */
export type Params = Readonly<Record<string, Param>>;

/** The values that `run` gets for the parameters `P`. */
export type ParamValues<P extends Params> = { readonly [K in keyof P]: P[K]["default"] };

/** Values for some of the parameters `P`, as a preset or a caller gives them. */
export type ParamInputs<P extends Params> = {
  readonly [K in keyof P]?: Color extends P[K]["default"] ? ColorLike | P[K]["default"] : P[K]["default"];
};
