import type { SaveSummary } from "../../ass/ass.ts";
import type { Warning } from "../../base/error.ts";
import type { Failure } from "../failure.ts";
import type { Job, StepDescription, Work } from "../job.ts";

/** What a run made. */
export interface LiveOutput<Data> {
  /** Where it was saved, or would be. */
  readonly path: string;
  readonly work: Work;
  /** Set if the run was asked to write its file. */
  readonly saved?: SaveSummary;
  /** The file's content, if the run was not asked to write it. */
  readonly bytes?: Uint8Array;
  /** What the worker's `collect` took from the `io`. */
  readonly data?: Data;
}

export type ToWorker =
  { readonly type: "warm"; readonly job: Job } | { readonly type: "run"; readonly job: Job; readonly write: boolean };

export type FromWorker<Data> =
  | { readonly type: "files"; readonly files: readonly string[] }
  | { readonly type: "steps"; readonly steps: readonly StepDescription[] }
  | { readonly type: "warning"; readonly warning: Warning }
  | { readonly type: "progress"; readonly fraction: number }
  | { readonly type: "saving"; readonly file: string }
  | { readonly type: "output"; readonly output: LiveOutput<Data> }
  /** `isClean` says that the run left nothing behind in its thread. */
  | { readonly type: "end"; readonly failure?: Failure; readonly isClean: boolean };

/** What a worker is doing, in a cell that both threads share. A worker must not be stopped in the middle of a save. */
export const WORKING = 0;
export const SAVING = 1;
export const STOPPING = 2;
