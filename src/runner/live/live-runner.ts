import type { Warning } from "../../base/error.ts";
import { packagePath } from "../../node/paths.ts";
import { describeFailure, type Failure } from "../failure.ts";
import type { Job, StepDescription } from "../job.ts";
import { CompileError } from "../script/compile-error.ts";
import { findScript } from "../steps.ts";
import { FileWatcher } from "../watch-files.ts";
import type { FromWorker, LiveOutput } from "./protocol.ts";
import { RunThread } from "./run-thread.ts";

/** How one run went. All of it but `output.bytes` and `output.data` is JSON. */
export interface LiveResult<Data> {
  failure?: Failure;
  /** The last file the run made. A plain script may make none. */
  output?: LiveOutput<Data>;
  /** The effects' parameters, presets and values, if the run came far enough to know them. */
  steps?: readonly StepDescription[];
  readonly warnings: Warning[];
  /** The files the run depends on: scripts, their imports, the input, presets and file parameters. */
  readonly files: Set<string>;
  /** In ms. */
  time: number;
}

export interface LiveOptions {
  /** The name of a worker in dist whose source calls `serveRun` with its own `collect`, such as `"preview.worker.js"`. */
  readonly worker?: string;
  /** Called when a file that the last run depends on has changed. The caller decides whether to run again. */
  onChange(file: string): void;
  onProgress?(fraction: number): void;
}

/**
 * Runs jobs again and again, and watches their files. An effect runs in the thread of the run before if that left
 * nothing behind, as optimised code halves its time. Otherwise it gets a fresh one that was warmed up beforehand.
 */
export class LiveRunner<Data = undefined> {
  readonly #options: LiveOptions;
  readonly #watcher: FileWatcher;
  #spare: RunThread<Data> | undefined;
  #current: RunThread<Data> | undefined;
  #stopping: Promise<unknown> | undefined;

  constructor(options: LiveOptions) {
    this.#options = options;
    this.#watcher = new FileWatcher(options.onChange);
  }

  #start(job: Job): RunThread<Data> {
    return new RunThread(packagePath("dist", this.#options.worker ?? "run.worker.js"), job);
  }

  #nextThread(job: Job): RunThread<Data> {
    if (!this.#current?.isClean) {
      // Waiting for the old thread keeps its save from landing after the next run's.
      this.#stopping = Promise.all([this.#stopping, this.#current?.stop()]).then(() => {});
      this.#current = this.#spare ?? this.#start(job);
      this.#spare = undefined;
    }
    this.#current.isClean = false;
    return this.#current;
  }

  /**
   * Cuts off the run before, if it is still going, and runs `job`. With `write` the output file is saved;
   * without, its bytes are handed back. A run that is itself cut off gives undefined.
   */
  async run(job: Job, { write = false } = {}): Promise<LiveResult<Data> | undefined> {
    const started = performance.now();
    const thread = this.#nextThread(job);
    const stopping = this.#stopping;
    let isSelfContained = true;
    const result: LiveResult<Data> = { warnings: [], files: new Set(), time: 0 };
    const onFiles = (files: readonly string[]): void => {
      for (const file of files) result.files.add(file);
      this.#watcher.add(files);
    };
    const onMessage = (message: FromWorker<Data>): void => {
      if (message.type === "files") onFiles(message.files);
      else if (message.type === "steps") result.steps = message.steps;
      else if (message.type === "warning") result.warnings.push(message.warning);
      // A script may save over a file that it read, which must not start the next run.
      else if (message.type === "saving") this.#watcher.forget(message.file);
      else if (message.type === "output") result.output = message.output;
      else if (message.type === "progress" && this.#current === thread) this.#options.onProgress?.(message.fraction);
    };
    try {
      // Compiling here keeps one compiler warm for all runs; the thread finds the result in the cache.
      for (const name of job.effects) {
        const script = await findScript(name, onFiles);
        // Packages stay loaded, with whatever state they have, and a plain script hooks into the library.
        if (script && (script.compiled.needs.length > 0 || !script.compiled.hasDefault)) isSelfContained = false;
      }
      if (write) await stopping;
      result.failure = await thread.run(job, write, onMessage);
    } catch (error) {
      if (error instanceof CompileError) onFiles(error.files);
      result.failure = describeFailure(error);
    }
    if (this.#current !== thread) return undefined;
    thread.isClean &&= isSelfContained;
    // Timers that the script left behind end with its thread.
    if (!thread.isClean) void thread.stop();
    this.#watcher.add(result.files);
    // A failed run may not have reached all of its files, so those of earlier runs stay watched.
    if (!result.failure) this.#watcher.keepOnly(result.files);
    result.time = performance.now() - started;
    this.#spare ??= this.#start(job);
    return result;
  }

  /** Stops watching and ends all threads, after any save that is under way. */
  async close(): Promise<void> {
    this.#watcher.close();
    const threads = [this.#current, this.#spare];
    this.#current = this.#spare = undefined;
    await Promise.all([this.#stopping, ...threads.map((thread) => thread?.stop())]);
  }
}
