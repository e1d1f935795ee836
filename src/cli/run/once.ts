import { failed } from "../../runner/failure.ts";
import type { Job, StepDescription } from "../../runner/job.ts";
import { runJob } from "../../runner/run-job.ts";
import { ProgressBar } from "../progress-bar.ts";
import { finish, prepare, type RunFlags } from "./finish.ts";
import { printFailure, printSummary } from "./report.ts";
import { WarningPrinter } from "./warning-printer.ts";

/** Does a job in this process, prints how it went and sets the exit code. */
export async function runOnce(job: Job, flags: RunFlags): Promise<void> {
  prepare(job, flags);
  const bar = flags.quiet ? undefined : new ProgressBar();
  let steps: readonly StepDescription[] | undefined;
  let output: string | undefined;
  const warnings = new WarningPrinter();
  const onEarlyExit = (code: number): void => {
    bar?.clear();
    warnings.flush();
    // For a plain script, exiting is a proper way to end.
    if (steps) process.exitCode = printFailure(failed(`The script called process.exit(${code}) before it was done`));
  };
  process.on("exit", onEarlyExit);
  const failure = await runJob(job, {
    onSteps: (described) => {
      steps = described;
    },
    onWarning: warnings.print,
    onProgress: bar?.enabled ? ({ fraction }) => bar.update(fraction) : undefined,
    async onOutput({ path, work, write }) {
      const saved = await write();
      bar?.clear();
      warnings.flush();
      output = path;
      if (!flags.quiet) printSummary(saved, work, performance.now());
      return saved;
    },
  });
  process.off("exit", onEarlyExit);
  bar?.clear();
  warnings.flush();
  if (failure) process.exitCode = printFailure(failure);
  else await finish(job, flags, { steps, output });
}
