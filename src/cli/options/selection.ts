import type { Command } from "commander";
import type { LineSelection } from "../../effect/selection.ts";
import { given } from "./load.ts";
import { joined, repeated, timeFlag } from "./parse.ts";

/** Adds the flags that choose lines. Their values have the names and types of `LineSelection`. */
export function addSelectionOptions(command: Command): Command {
  return command
    .optionsGroup("Choosing lines:")
    .option("--style <names>", "lines with one of these styles; * stands for any text", repeated)
    .option("--actor <names>", "lines with one of these actors", repeated)
    .option("--effect <names>", "lines with one of these Effect fields", repeated)
    .option("--lines <numbers>", "lines by their numbers in Aegisub, such as 1-4,9", joined)
    .option("--from <time>", "lines still on screen after this time", timeFlag)
    .option("--to <time>", "lines that appear before this time", timeFlag)
    .optionsGroup("Options:");
}

/** The selection among a command's flags, for `selectLines`. */
export function selectionOf({ style, actor, effect, lines, from, to }: LineSelection): LineSelection {
  return given({ style, actor, effect, lines, from, to });
}
