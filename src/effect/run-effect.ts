import { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { KirafxError, show } from "../base/error.ts";
import { knownSpelling } from "../base/lists.ts";
import { unknownName } from "../base/names.ts";
import { checkOptions } from "../base/options.ts";
import { UsageError } from "../base/usage-error.ts";
import { Activity, type FunctionCount, type ProgressOptions } from "./activity.ts";
import { defineEffect } from "./define-effect.ts";
import { runsEachLine } from "./each-line.ts";
import { inferCurrentLine } from "./infer-line.ts";
import type { ParamInputs, Params, ParamValues } from "./params/types.ts";
import { checkFiles, type Layer, resolveValues } from "./params/values.ts";
import { isSelection, type LineSelection, linesFor, selectLines } from "./selection.ts";
import { markUnselected, takeSong } from "./song/take-song.ts";
import { trackLines } from "./tracked-lines.ts";
import type { Effect, EffectDefinition } from "./types.ts";

/** The options of `runEffect`. */
export interface RunEffectOptions<P extends Params = Params> extends ProgressOptions {
  /** Values that override the defaults and the preset. */
  readonly params?: ParamInputs<P>;
  /** The name of one of the effect's presets. */
  readonly preset?: string;
  /** Narrows the lines that the effect gets, in place of the effect's own `selects`. */
  readonly selection?: LineSelection;
  /** Another seed gives other random numbers. The default is 0. */
  readonly seed?: string | number;
}

/** What a run of an effect did. */
export interface EffectSummary {
  /** The number of lines it was given. */
  readonly selected: number;
  /** The number of source lines that `selects: "song"` left alone, if it left any. */
  readonly leftAlone?: number;
  /** The number of lines it wrote with `writeLine`. */
  readonly written: number;
  /** The totals of its `counted` functions. */
  readonly counts: readonly FunctionCount[];
}

const OPTIONS = ["params", "preset", "selection", "seed", "onProgress", "signal"] as const;

/** What an effect is run on. `isSelected` says that the user chose the lines. If not, they are all that it can take. */
interface Subject<P extends Params> {
  readonly io: Ass;
  readonly lines: Line[];
  readonly isSelected: boolean;
  readonly params: ParamValues<P>;
}

/** Calls an effect's `run` as `activity`, with values that have been checked. */
export async function applyEffect<P extends Params>(
  effect: Effect<P>,
  { io, lines: offered, isSelected, params }: Subject<P>,
  activity: Activity,
): Promise<EffectSummary> {
  checkFiles(effect.params ?? {}, params);
  activity.throwIfCancelled();
  if (isSelected) io.spareOthers(offered);
  const takesSong = !isSelected && effect.selects === "song";
  const lines = takesSong ? takeSong(io, offered, activity) : offered;
  const selected = lines.length;
  const leftAlone = offered.length - selected;
  const before = io.written;
  activity.io = io;
  activity.written = () => io.written;
  // Only a `run` has a loop of its own, whose current line must be worked out.
  const isExplicit = runsEachLine(effect);
  const stopInferring = inferCurrentLine(io, activity, isExplicit ? [] : ["sources"]);
  const context = { io, lines: isExplicit ? lines : trackLines(lines, activity), params, random: activity.random };
  if (!isSelected && !takesSong && (effect.lines ?? "sources") === "sources") markUnselected(context.lines, lines);
  // What an effect writes is its own, even when it is run from another effect's eachLine.
  const { owner } = io;
  io.owner = undefined;
  try {
    await activity.during(() => effect.run(context));
    while (activity.unawaited.length > 0) await Promise.all(activity.unawaited.splice(0));
  } finally {
    io.owner = owner;
    stopInferring();
  }
  // What goes wrong from here on, as in saving, is no line's fault.
  activity.line = undefined;
  return {
    selected,
    ...(leftAlone > 0 && { leftAlone }),
    written: io.written - before,
    counts: [...activity.counts.values()],
  };
}

function presetLayer({ presets = {} }: Pick<Effect, "presets">, name: string): Layer {
  const known = knownSpelling(String(name), Object.keys(presets));
  if (known === undefined) throw new UsageError(unknownName("preset", name, Object.keys(presets)));
  return { values: presets[known] };
}

/**
 * Runs an effect on an open file, which it does not save. Load the file with the effect's `load` options.
 * @param definition An effect, or what `defineEffect` takes.
 * @param options Its values, preset, selection and seed, and ways to follow or stop the run.
 * @example
 * await runEffect(sparkle, io, { params: { count: 6 }, selection: { style: "Romaji" } });
 */
export async function runEffect<P extends Params, Shared = undefined>(
  definition: EffectDefinition<P, Shared>,
  io: Ass,
  options: RunEffectOptions<NoInfer<P>> = {},
): Promise<EffectSummary> {
  const effect = defineEffect(definition);
  if (!(io instanceof Ass)) throw new KirafxError(`runEffect needs the result of await Ass.load(…), not ${show(io)}`);
  checkOptions(options, "runEffect", OPTIONS);
  const { preset, params: values = {}, selection = {} } = options;
  const layers = [...(preset === undefined ? [] : [presetLayer(effect, preset)]), { values }];
  const params = resolveValues(effect.params ?? {}, layers) as ParamValues<P>;
  return Activity.nested(io, options, (activity) => {
    // Inside the new activity, a script that is running this effect does not take these look-ups for its own work.
    const lines = activity.during(() => selectLines(linesFor(effect, io), selection, io.lines));
    return applyEffect(effect, { io, lines, isSelected: isSelection(selection), params }, activity);
  });
}
