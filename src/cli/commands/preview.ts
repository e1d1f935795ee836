import type { Command } from "commander";
import { UsageError } from "../../base/usage-error.ts";
import { readInputFile } from "../../node/disk/read.ts";
import { onStopSignal } from "../../node/interrupts.ts";
import { openBrowser } from "../../preview/open-browser.ts";
import type { PreviewState } from "../../preview/protocol.ts";
import { startPreview, USUAL_PORT } from "../../preview/server/server.ts";
import { formatFailure } from "../../runner/failure.ts";
import { scriptPath } from "../../runner/steps.ts";
import { addJobOptions, type JobFlags, jobOf } from "../options/job.ts";
import { timeFlag } from "../options/parse.ts";
import { wholeFlag } from "../options/picture.ts";
import { formatDuration, paint, plural, print, printable } from "../print.ts";

interface Flags extends JobFlags {
  readonly port?: number;
  readonly at?: number;
  readonly browser: boolean;
}

const EXAMPLES = `
Examples:
  kirafx preview effect.ts song.ass
  kirafx preview bounce song.ass --video op.mp4 --at 0:42
  kirafx preview song.fx.ass`;

const isSubtitles = (path: string): boolean => /\.(?:ass|ssa)$/i.test(path);

function report({ failure, result }: PreviewState): void {
  if (failure) process.stderr.write(`${paint("red", "error:", process.stderr)} ${printable(formatFailure(failure))}\n`);
  else if (result) print(paint("dim", `${plural(result.events, "event")} in ${formatDuration(result.time)}`));
}

async function act(first: string, second: string | undefined, flags: Flags): Promise<void> {
  if (isSubtitles(first) && second !== undefined)
    throw new UsageError(`Name the effect first: kirafx preview ${second} ${first}`);
  const job = isSubtitles(first) ? jobOf(undefined, first, flags) : jobOf(first, second, flags);
  // A wrong name is told at once. A fault inside a file is shown on the page, where a save can mend it.
  if (job.input !== undefined) readInputFile(job.input, "subtitle file");
  for (const name of job.effects) scriptPath(name);
  let isFirst = true;
  const onRun = (state: PreviewState): void => {
    report(state);
    if (isFirst && state.failure?.usage) stop(2);
    isFirst = false;
  };
  const preview = await startPreview(job, { port: flags.port, startAt: flags.at, onRun });
  const stop = (code: number): Promise<void> => preview.close().then(() => process.exit(code));
  onStopSignal(() => stop(0));
  print(`Preview at ${paint("cyan", preview.url)}  (Ctrl+C stops it)`);
  if (flags.browser && process.stdout.isTTY) openBrowser(preview.url);
}

export default function preview(command: Command): void {
  command
    .description("Shows an effect in the browser, drawn by libass, and runs it again whenever you save.")
    .usage("[effect] <input> [options]")
    .argument("<effect>", "a .ts or .js file or a built-in's name; or a finished .ass, to watch it alone")
    .argument("[input]", "the subtitle file; a plain script may name its own")
    .option("--at <time>", "where the playhead starts", timeFlag)
    .option("--port <number>", `the port on 127.0.0.1 (default: ${USUAL_PORT}, or a free one)`, wholeFlag(0, 65_535))
    .option("--no-browser", "only print the address");
  addJobOptions(command).addHelpText("after", EXAMPLES).action(act);
}
