import { extname } from "node:path";
import type { Ass, LoadOptions, SaveOptions, SaveSummary } from "../ass/ass.ts";
import type { Warning } from "../base/error.ts";
import type { Limits } from "../base/limits.ts";
import type { FunctionCount, Progress } from "../effect/activity.ts";
import type { JsonValues, ParamDescription } from "../effect/params/describe.ts";
import type { LineSelection } from "../effect/selection.ts";
import type { SongReport } from "../effect/song/take-song.ts";

/** One run, as plain data that can be sent to a worker. */
export interface Job {
  /** Script paths and built-ins' names, in the order they run. With none, the input is the result. */
  readonly effects: readonly string[];
  /** Only a plain script can do without. */
  readonly input?: string;
  readonly output?: string;
  readonly load?: LoadOptions;
  readonly save?: SaveOptions;
  readonly limits?: Partial<Limits>;
  readonly selection?: LineSelection;
  readonly preset?: string;
  readonly presetFile?: string;
  /** A preset is about to be saved, so the preset file need not exist yet. */
  readonly createsPresetFile?: boolean;
  /** Each is `key=value`, or `step.key=value` where the step is a name or a position from 1. */
  readonly set?: readonly string[];
  /** For each step, values that override all others, as from controls. Keys the effect no longer has are passed over. */
  readonly values?: readonly JsonValues[];
  /** The result is shown and not saved, so the output need not be writable. */
  readonly isPreview?: boolean;
  readonly seed?: string | number;
}

/** One effect of a job, as JSON. */
export interface StepDescription {
  readonly name: string;
  readonly description?: string;
  readonly params: readonly ParamDescription[];
  /** The effect's own presets and those of the preset file, each with only the values it sets. */
  readonly presets: Readonly<Record<string, JsonValues>>;
  /** The value of every parameter in this run. */
  readonly values: JsonValues;
}

/** What was done to make one output. */
export interface Work {
  /** Lines written by all steps. */
  readonly written: number;
  readonly counts: readonly FunctionCount[];
  /** One for each effect that took the song and left other lines alone. */
  readonly songs: readonly SongReport[];
}

/** How a job tells its caller what happens, and has its result saved. */
export interface JobHooks {
  /** Files that the result depends on, told as soon as they are known. */
  onFiles?(files: readonly string[]): void;
  onSteps?(steps: readonly StepDescription[]): void;
  onWarning(warning: Warning): void;
  onProgress?(progress: Progress): void;
  /** Takes a finished `io`. `write` saves it to `path`; not calling it leaves the disk as it is. */
  onOutput(output: {
    io: Ass;
    path: string;
    work: Work;
    write(): Promise<SaveSummary>;
  }): Promise<SaveSummary | undefined>;
}

/** Where a result goes if nothing says otherwise: `song.ass` gives `song.fx.ass`. */
export function defaultOutput(input: string): string {
  return `${input.slice(0, input.length - extname(input).length)}.fx.ass`;
}
