import { awaitUserCode } from "../../runner/await-user-code.ts";
import { describeFailure } from "../../runner/failure.ts";
import type { Job } from "../../runner/job.ts";
import { describeSteps } from "../../runner/settings.ts";
import { findScript, loadSteps } from "../../runner/steps.ts";
import { print } from "../print.ts";
import { effectHelp } from "./effect-help.ts";
import { printFailure } from "./report.ts";

async function helpOf(job: Job): Promise<string[]> {
  const scripts = await Promise.all(job.effects.map((name) => findScript(name)));
  // Loading a plain script would run it.
  if (scripts[0]?.compiled.hasDefault === false)
    return [`${job.effects[0]} is a plain script, with no parameters.`, ""];
  const steps = describeSteps(await awaitUserCode(() => loadSteps(job.effects, scripts)), job);
  const key = steps.flatMap(({ params }) => params)[0]?.key;
  const hint = key === undefined ? [] : [`Change one with --set, as in --set ${key}=<value>.`];
  return [...steps.flatMap((step) => [...effectHelp(step), ""]), ...hint];
}

/** Prints the parameters of a job's effects, with the values that it would run with. */
export async function printHelp(job: Job): Promise<void> {
  try {
    print([...(await helpOf(job)), "For output, line selection and the other flags: kirafx run --help"].join("\n"));
  } catch (error) {
    process.exitCode = printFailure(describeFailure(error));
  }
}
