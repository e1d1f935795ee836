import { UsageError } from "../../base/usage-error.ts";
import { onStopSignal } from "../../node/interrupts.ts";
import { shortPath } from "../../runner/failure.ts";
import type { Job } from "../../runner/job.ts";
import { LiveRunner } from "../../runner/live/live-runner.ts";
import { paint, print, printable, printError } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { finish, prepare, type RunFlags } from "./finish.ts";
import { printFailure, printSummary } from "./report.ts";
import { WarningPrinter } from "./warning-printer.ts";

/** Does a job, and again whenever one of its files changes, until Ctrl-C. */
export async function watch(job: Job, flags: RunFlags): Promise<void> {
  if (flags.overwriteInput) throw new UsageError("--watch cannot overwrite the input: each run would start another");
  if (flags.savePreset !== undefined) throw new UsageError("--save-preset needs a single run. Leave out --watch");
  prepare(job, flags);
  const say = (text: string): void => void (flags.quiet || print(paint("dim", printable(text))));
  let bar: ProgressBar | undefined;
  let opened = false;
  const live = new LiveRunner({
    onChange(file) {
      say(`\n${shortPath(file)} changed`);
      void run();
    },
    onProgress: (fraction) => bar?.update(fraction),
  });

  let stop = (): void => {};

  async function run(isFirst = false): Promise<void> {
    bar?.clear();
    bar = flags.quiet ? undefined : new ProgressBar();
    const result = await live.run(job, { write: true });
    if (!result) return;
    bar?.clear();
    const { warnings, failure, output, time } = result;
    const printer = new WarningPrinter();
    warnings.forEach(printer.print);
    printer.flush();
    if (isFirst && failure?.usage) {
      // The command line is wrong, and no save can mend that.
      process.exitCode = printFailure(failure);
      return stop();
    }
    if (failure) printFailure(failure);
    else if (output?.saved) {
      if (!flags.quiet) printSummary(output.saved, output.work, time);
      const again = opened;
      opened = true;
      await finish(job, flags, { output: output.path, again }).catch(printError);
    }
    say("Watching for changes. Ctrl-C stops.");
  }

  await new Promise<void>((resolve) => {
    stop = resolve;
    onStopSignal(stop);
    void run(true);
  });
  await live.close();
  bar?.clear();
}
