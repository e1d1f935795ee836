import type { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import type { Random } from "../fx/random.ts";
import type { ParamInputs, Params, ParamValues } from "./params/types.ts";

/** What an effect's `run` or `setup` is given. */
export interface EffectContext<P extends Params = Params> {
  /** The open file, to write lines to. */
  readonly io: Ass;
  /** The lines to work on. The user's selection narrows them for `run`, but not for `setup`. */
  readonly lines: Line[];
  /** The values of the effect's parameters. */
  readonly params: ParamValues<P>;
  /** Seeded random numbers. Each of `lines` has its own stream, which does not depend on the other lines. */
  readonly random: Random;
}

/** What an effect's `eachLine` is given. */
export interface EachLineContext<P extends Params = Params, Shared = undefined> {
  /** The open file. All that is written to it now counts as made from `line`. */
  readonly io: Ass;
  /** The line to work on. */
  readonly line: Line;
  /** The values of the effect's parameters. */
  readonly params: ParamValues<P>;
  /** This line's own random numbers, fixed by the seed and the line's text, style and times. */
  readonly random: Random;
  /** What `setup` returned. */
  readonly shared: Shared;
}

/** The load options that an effect can ask for. The user's flags override them. */
export interface EffectLoadOptions {
  /** Reads `漢|かん` in syllables as furigana. */
  readonly furigana?: boolean;
  /** Reads furigana only in lines that plainly have it. `furigana`, true or false, overrides this. */
  readonly detectFurigana?: boolean;
  /** Stacks the characters of lines aligned to the middle row from top to bottom. */
  readonly verticalKanji?: boolean;
  /** Keeps the `fx` lines of earlier runs. */
  readonly keepFx?: boolean;
  /** Keeps a source line that produced output, as a comment. */
  readonly keepOriginal?: boolean;
}

/** All that an effect says about itself, apart from its functions. */
export interface EffectSettings<P extends Params = Params> {
  /** One sentence, for `--help` and the preview. */
  readonly description?: string;
  /** Its settings, each made by `param`. */
  readonly params?: P;
  /** Named sets of values, chosen with `--preset`. */
  readonly presets?: Readonly<Record<string, NoInfer<ParamInputs<P>>>>;
  /** Which lines it takes: `io.sources` (the default), every uncommented line, or all of `io.lines`. */
  readonly lines?: "sources" | "visible" | "all";
  /**
   * What it gets when the user selects nothing. `"song"` is the timed lines and the untimed lines that are sung along
   * with them, without an episode's dialogue and signs. If no line is timed, it is all of them.
   * @example
   * defineEffect({ selects: "song", eachLine: ({ io, line }) => io.writeLine(line, { layer: 1 }) });
   */
  readonly selects?: "song";
  /** The load options it needs. */
  readonly load?: EffectLoadOptions;
}

/** An effect or tool: its settings, and the function that writes its lines. */
export interface Effect<P extends Params = Params> extends EffectSettings<P> {
  /** Does the work. Await it: it may be async. */
  run(context: EffectContext<P>): void | Promise<void>;
}

/** An effect that is written for all its lines at once. */
export interface RunDefinition<P extends Params = Params> extends EffectSettings<P> {
  /** Does the work. It may be async, and what it returns, such as a tool's summary, is ignored. */
  run(context: EffectContext<P>): unknown;
}

/** An effect that is written for one line at a time. */
export interface EachLineDefinition<P extends Params = Params, Shared = undefined> extends EffectSettings<P> {
  /** Prepares what all lines need, such as a shape or a palette. It may be async. Its result is `shared`. */
  setup?(context: EffectContext<P>): Shared | Promise<Shared>;
  /** Writes the events of one line. It may be async, and should leave nothing behind for other lines. */
  eachLine(context: EachLineContext<P, Shared>): unknown;
}

/** What `defineEffect` takes: an effect with `eachLine`, or one with `run`. */
export type EffectDefinition<P extends Params = Params, Shared = undefined> =
  EachLineDefinition<P, Shared> | RunDefinition<P>;
