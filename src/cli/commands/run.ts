import { type Command, InvalidArgumentError, Option } from "commander";
import { flushOutput } from "../../runner/flush-output.ts";
import { addJobOptions, jobOf } from "../options/job.ts";
import type { RunFlags } from "../run/finish.ts";

const EXAMPLES = `
Examples:
  kirafx run bounce song.ass
  kirafx run effect.ts song.ass -o op.ass --style Romaji --set grow=150
  kirafx run effect.ts song.ass --watch --open mpv
  kirafx run bounce --help`;

function lineNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a line's number in Aegisub, counting from 1.");
  return Number(text);
}

async function act(effect: string | undefined, input: string | undefined, flags: RunFlags, command: Command) {
  if (effect === undefined) {
    return flags.help ? command.help() : command.error("error: name an effect: a script, or one from kirafx list");
  }
  if (flags.atLine !== undefined && !flags.open && !flags.play)
    command.error("error: --at-line needs --open or --play");
  if (flags.play && (flags.atLine ?? flags.lines) === undefined) command.error("error: --play needs --at-line");
  const job = { ...jobOf(effect, input, flags), createsPresetFile: flags.savePreset !== undefined };
  if (flags.help) await (await import("../run/help.ts")).printHelp(job);
  else if (flags.watch) await (await import("../run/watch.ts")).watch(job, flags);
  else await (await import("../run/once.ts")).runOnce(job, flags);
  // A timer that a script left behind must not keep the command alive.
  await flushOutput();
  process.exit();
}

export default function run(command: Command): void {
  command
    .description("Runs an effect, a tool or a plain script on a subtitle file, and writes the result.")
    .usage("<effect> [input] [options]")
    .argument("[effect]", "a .ts or .js file, or a built-in's name (see kirafx list)")
    .argument("[input]", "the subtitle file; a plain script may name its own");
  addJobOptions(command)
    .optionsGroup("Parameters:")
    .option("--save-preset <name>", "store this run's values in the preset file")
    .optionsGroup("Watching and opening:")
    .option("-w, --watch", "run again whenever the script or the input is saved")
    .addOption(new Option("--open <program>", "open the result; a running mpv reloads").choices(["mpv", "aegisub"]))
    .addOption(new Option("--play <part>", "play a line's sound with mpv").choices(["line", "start", "end"]))
    .option("--at-line <number>", "the input's line to open at or play", lineNumber)
    .optionsGroup("Options:")
    .option("-q, --quiet", "no summary and no progress bar")
    .helpOption(false)
    .option("-h, --help", "show this, or after an effect its parameters")
    .addHelpText("after", EXAMPLES)
    .action(act);
}
