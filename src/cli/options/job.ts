import type { Command } from "commander";
import type { LineSelection } from "../../effect/selection.ts";
import type { Job } from "../../runner/job.ts";
import { addLoadOptions, given, type LoadFlags, loadOptionsOf } from "./load.ts";
import { repeated } from "./parse.ts";
import { addSelectionOptions, selectionOf } from "./selection.ts";

/** The flags that `addJobOptions` adds. */
export interface JobFlags extends LoadFlags, LineSelection {
  readonly output?: string;
  readonly overwriteInput?: boolean;
  readonly embedFonts?: boolean;
  readonly keepOriginal: boolean;
  readonly keepFx?: boolean;
  readonly revertible?: boolean;
  readonly chain?: string[];
  readonly set?: string[];
  readonly preset?: string;
  readonly presetFile?: string;
  readonly seed?: string;
}

/** Adds every flag that shapes a run of an effect: output, parameters, selection and loading. */
export function addJobOptions(command: Command): Command {
  command
    .optionsGroup("Parameters:")
    .option("--set <key=value>", "set a parameter; step.key=value for one step of a chain (repeatable)", repeated)
    .option("--preset <name>", "start from a named preset")
    .option("--preset-file <file>", "take values and presets from this JSON file")
    .option("--seed <seed>", "another seed gives other random numbers")
    .option("--chain <effect>", "run another effect on the result (repeatable)", repeated)
    .optionsGroup("Output:")
    .option("-o, --output <file>", "where to write (default: <input>.fx.ass)")
    .option("--overwrite-input", "allow the output to be the input; with no -o, write there")
    .option("--embed-fonts", "put the fonts that are used inside the output")
    .option("--no-keep-original", "drop source lines that made output, instead of commenting them")
    .option("--keep-fx", "keep the fx lines of earlier runs")
    .option("--revertible", "store the lines that a tool changes, for the revert tool");
  return addLoadOptions(addSelectionOptions(command));
}

/** The job that a command line asks for. With no effect, its result is the input itself. */
export function jobOf(effect: string | undefined, input: string | undefined, flags: JobFlags): Job {
  const { overwriteInput, embedFonts, keepFx, revertible, set, preset, presetFile, seed } = flags;
  return {
    effects: [...(effect === undefined ? [] : [effect]), ...(flags.chain ?? [])],
    input,
    output: flags.output ?? (overwriteInput ? input : undefined),
    load: given({ ...loadOptionsOf(flags), keepFx, revertible, keepOriginal: flags.keepOriginal ? undefined : false }),
    save: given({ overwriteInput, embedFonts }),
    limits: flags.limit,
    selection: selectionOf(flags),
    ...{ set, preset, presetFile },
    // `--seed 7` must give what `seed: 7` gives in code.
    seed: seed !== undefined && `${Number(seed)}` === seed && Number.isFinite(Number(seed)) ? Number(seed) : seed,
  };
}
