import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { SaveSummary } from "../ass/ass.ts";
import { outputProblem } from "../ass/io/output-path.ts";
import { setLimits } from "../base/limits.ts";
import { UsageError } from "../base/usage-error.ts";
import { listenToWarnings } from "../base/warn.ts";
import { Activity } from "../effect/activity.ts";
import { checkWritable, isSameFile } from "../node/disk/write.ts";
import { awaitUserCode } from "./await-user-code.ts";
import { runChain } from "./chain.ts";
import { describeFailure, type Failure } from "./failure.ts";
import { withHint } from "./hints.ts";
import { defaultOutput, type Job, type JobHooks } from "./job.ts";
import { runPlainScript } from "./plain-script.ts";
import { describeSteps, presetFileOf } from "./settings.ts";
import { findScript, loadSteps, type Script } from "./steps.ts";

/** Refuses, before any work is done, an output that is named as another format, or would replace a folder or a source of the run. */
function checkOutput(job: Job, output: string, scripts: readonly (Script | undefined)[]): void {
  const { input, save } = job;
  if (input !== undefined && !save?.overwriteInput && isSameFile(input, output)) {
    throw new UsageError("it is the input. Write to another file, or allow it with --overwrite-input", {
      file: output,
    });
  }
  if (existsSync(output) && statSync(output).isDirectory()) {
    throw new UsageError("it is a folder. Give the output a file's name", { file: output });
  }
  const sources = scripts.flatMap((script) => Object.keys(script?.compiled.sources ?? {}));
  if (sources.some((source) => isSameFile(source, output))) {
    throw new UsageError("it is a part of the script. Write to another file", { file: output });
  }
  const problem = outputProblem(output);
  if (problem !== undefined) throw new UsageError(problem, { file: output });
  if (!job.isPreview) checkWritable(output);
}

async function runEffects(job: Job, scripts: (Script | undefined)[], hooks: JobHooks, start: () => Activity) {
  const { input } = job;
  if (input === undefined) throw new UsageError(`Name the subtitles too: ${job.effects[0] ?? "<effect>"} song.ass`);
  hooks.onFiles?.([resolve(presetFileOf(job))]);
  const steps = await awaitUserCode(() => loadSteps(job.effects, scripts));
  const settings = describeSteps(steps, job);
  hooks.onSteps?.(settings);
  const { io, work, earlier } = await awaitUserCode(() => runChain({ ...job, input }, steps, settings, hooks, start));
  const path = job.output ?? defaultOutput(input);
  const write = async (): Promise<SaveSummary> => {
    const { edited, replaced, bytes } = await io.save(path, job.save);
    return {
      path,
      bytes,
      written: work.written,
      edited: earlier.edited + edited,
      replaced: earlier.replaced + replaced,
    };
  };
  await awaitUserCode(() => hooks.onOutput({ io, path, work, write }));
}

/** Changes what a job needs changed in the whole thread. */
export function prepareThread(job: Job): void {
  // The user's own code may lie far above a fault in the library.
  Error.stackTraceLimit = 100;
  setLimits(job.limits ?? {});
}

/** Does a job in this thread, and gives the reason if it fails. */
export async function runJob(job: Job, hooks: JobHooks): Promise<Failure | undefined> {
  let activity: Activity | undefined;
  const start = (step = 0, count = 1): Activity => {
    const report = hooks.onProgress;
    activity = new Activity({
      seed: job.seed,
      onProgress:
        report && (({ fraction, line }) => report({ fraction: (step + count * fraction) / job.effects.length, line })),
    });
    return activity;
  };
  const stopListening = listenToWarnings(hooks.onWarning);
  try {
    prepareThread(job);
    const { input, load, output = input && defaultOutput(input) } = job;
    const timecodes = (load?.timestamps as { timecodes?: string } | undefined)?.timecodes;
    hooks.onFiles?.([input, timecodes].flatMap((file) => (file === undefined ? [] : [resolve(file)])));
    const scripts: (Script | undefined)[] = [];
    for (const name of job.effects) scripts.push(await findScript(name, hooks.onFiles));
    if (output !== undefined) checkOutput(job, output, scripts);
    const [first] = scripts;
    if (scripts.length === 1 && first?.compiled.hasDefault === false) await runPlainScript(first, job, hooks, start());
    else await runEffects(job, scripts, hooks, start);
    return undefined;
  } catch (error) {
    return withHint(describeFailure(error, activity?.line), activity?.line);
  } finally {
    stopListening();
  }
}
