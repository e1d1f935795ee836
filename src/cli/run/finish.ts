import { existsSync } from "node:fs";
import type { Job, StepDescription } from "../../runner/job.ts";
import { readPresetFile, savePreset } from "../../runner/preset-file.ts";
import { presetFileOf } from "../../runner/settings.ts";
import type { JobFlags } from "../options/job.ts";
import { print, printable } from "../print.ts";

/** The flags of `kirafx run`. */
export interface RunFlags extends JobFlags {
  readonly savePreset?: string;
  readonly watch?: boolean;
  readonly open?: "mpv" | "aegisub";
  readonly play?: "line" | "start" | "end";
  readonly atLine?: number;
  readonly quiet?: boolean;
  readonly help?: boolean;
}

/** How a successful run ended. `again` marks those of a watch after the first. */
export interface Outcome {
  readonly steps?: readonly StepDescription[];
  readonly output?: string;
  readonly again?: boolean;
}

/** Refuses before the run what `finish` would refuse after it. */
export function prepare(job: Job, flags: RunFlags): void {
  if (flags.savePreset !== undefined && existsSync(presetFileOf(job))) readPresetFile(presetFileOf(job));
}

/** Does what the flags ask for after a successful run: stores the preset, opens the result, plays the line. */
export async function finish(job: Job, flags: RunFlags, { steps, output, again = false }: Outcome): Promise<void> {
  if (flags.savePreset !== undefined && steps) {
    await savePreset(presetFileOf(job), flags.savePreset, steps);
    if (!flags.quiet) print(printable(`Saved the preset "${flags.savePreset}" in ${presetFileOf(job)}`));
  }
  if (output !== undefined && (flags.open || flags.play)) {
    await (await import("./open.ts")).openResult(job.input ?? output, output, flags, again);
  }
}
