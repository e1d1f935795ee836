import { basename } from "node:path";
import { KirafxError, locate, type Warning } from "../base/error.ts";
import type { JsonValues } from "../effect/params/describe.ts";
import { selectLines } from "../effect/selection.ts";
import { describeFailure, type Failure, failed, shortPath } from "../runner/failure.ts";
import type { Job, StepDescription } from "../runner/job.ts";
import { type LiveResult, LiveRunner } from "../runner/live/live-runner.ts";
import { savePreset } from "../runner/preset-file.ts";
import { presetFileOf } from "../runner/settings.ts";
import type { PreviewState, RunProgress } from "./protocol.ts";
import { Result, type RunData } from "./result.ts";

/** Who hears of a session's changes. */
export interface SessionListener {
  onState(state: PreviewState): void;
  onProgress(progress: RunProgress): void;
  /** Called after each run that was not cut off. */
  onRun(state: PreviewState): void;
}

const MOST_WARNINGS = 200;

const withShortPaths = (failure: Failure): Failure => ({
  ...failure,
  frames: failure.frames.map((place) => ({ ...place, file: shortPath(place.file) })),
});

/** One job, run again whenever its files or its controls change. It keeps the last good result. */
export class Session {
  result: Result | undefined;
  progress: RunProgress = 0;
  readonly #job: Job;
  readonly #listener: SessionListener;
  readonly #runner: LiveRunner<RunData>;
  #writer: LiveRunner | undefined;
  #running: Promise<void> = Promise.resolve();
  #controls: JsonValues[] = [];
  #steps: readonly StepDescription[] = [];
  #warnings = new Map<string, string>();
  #failure: Failure | undefined;
  #files: { input?: string; output?: string };
  #startAt: number | undefined;

  constructor(job: Job, listener: SessionListener, startAt?: number) {
    // A preset file that was named may be one for the page to make.
    this.#job = { ...job, createsPresetFile: job.presetFile !== undefined };
    this.#listener = listener;
    this.#files = { input: job.input };
    this.#startAt = startAt;
    const onProgress = (fraction: number): void => this.#setProgress(fraction);
    this.#runner = new LiveRunner({ worker: "preview.worker.js", onChange: () => this.run(), onProgress });
  }

  get state(): PreviewState {
    const { effects } = this.#job;
    const { input = "", output } = this.#files;
    return {
      effects: effects.map((effect) => basename(effect)),
      input: basename(input),
      output: effects.length > 0 && output !== undefined ? basename(output) : undefined,
      startAt: this.#startAt,
      steps: this.#steps,
      result: this.result?.info,
      failure: this.#failure && withShortPaths(this.#failure),
      warnings: [...this.#warnings.values()],
    };
  }

  /** Cuts off any run under way and starts another. It never rejects. */
  run(): Promise<void> {
    this.#setProgress(0);
    // The timeline shows the source lines, so they stay in the result even if the output is to drop them.
    const job = {
      ...this.#job,
      load: { ...this.#job.load, keepOriginal: true },
      values: this.#controls,
      isPreview: true,
    };
    this.#running = this.#runner.run(job).then((outcome) => outcome && this.#adopt(outcome));
    return this.#running;
  }

  /** Sets some controls and runs. One that is back at its default lets go, so that the script can change it again. */
  setValues(changes: readonly JsonValues[]): Promise<void> {
    const { set = [], preset, presetFile } = this.#job;
    const isPlain = set.length === 0 && preset === undefined && presetFile === undefined;
    this.#controls = this.#steps.map(({ params }, i) => {
      const values = { ...this.#controls[i], ...changes[i] };
      const kept = params.filter((p) => Object.hasOwn(values, p.key) && !(isPlain && values[p.key] === p.default));
      return Object.fromEntries(kept.map(({ key }) => [key, values[key]]));
    });
    return this.run();
  }

  /** Stores the values as a preset, and says where. */
  async savePreset(name: string): Promise<string> {
    await this.#settled();
    if (this.#steps.length === 0) throw new KirafxError("There are no parameters to save");
    const file = presetFileOf(this.#job);
    await savePreset(file, name, this.#steps);
    return `Saved the preset “${name}” in ${shortPath(file)}`;
  }

  /** Writes the output as `kirafx run` would with the controls' values, and says where. */
  async write(): Promise<string> {
    if (this.#job.effects.length === 0) throw new KirafxError("There is no effect, so there is nothing to write");
    await this.#settled();
    if (this.#failure) throw new KirafxError("Nothing was written, because the last run failed");
    this.#writer ??= new LiveRunner({ onChange: () => {} });
    const outcome = await this.#writer.run({ ...this.#job, values: this.#controls }, { write: true });
    if (outcome?.failure) throw new KirafxError(outcome.failure.message);
    return outcome?.output ? `Wrote ${shortPath(outcome.output.path)}` : "";
  }

  async close(): Promise<void> {
    await Promise.all([this.#runner.close(), this.#writer?.close()]);
  }

  async #settled(): Promise<void> {
    for (let awaited: unknown; awaited !== this.#running; ) {
      awaited = this.#running;
      await awaited;
    }
  }

  async #adopt({ failure, output, steps, warnings, time }: LiveResult<RunData>): Promise<void> {
    this.#steps = steps ?? (failure ? this.#steps : []);
    this.#failure = failure ?? (output ? undefined : failed("The script saved nothing. End it with await io.save(…)"));
    this.#warnings.clear();
    for (const warning of warnings) this.#addWarning(warning);
    try {
      if (!failure && output?.bytes && output.data) {
        const onWarning = (warning: Warning): unknown =>
          this.#addWarning(warning) && this.#listener.onState(this.state);
        this.result = await Result.open(output.bytes, output.data, time, onWarning);
        this.#files = { input: output.data.input, output: output.path };
        this.#startAt ??= this.#firstSelected();
      }
    } catch (error) {
      this.#failure = describeFailure(error);
    }
    this.#listener.onState(this.state);
    this.#setProgress(null);
    this.#listener.onRun(this.state);
  }

  /** The middle of the first line that the effect was given. */
  #firstSelected(): number | undefined {
    const lines = [...(this.result?.lines.values() ?? [])].filter(({ duration }) => duration > 0);
    let [line] = lines.toSorted((a, b) => a.startTime - b.startTime);
    try {
      const { lines: numbers, ...rest } = this.#job.selection ?? {};
      const first = Number.parseInt(numbers ?? "", 10) || 1;
      if (numbers !== undefined || Object.keys(rest).length > 0)
        line = selectLines(lines, rest, lines).find(({ i }) => i + 1 >= first) ?? line;
    } catch {
      // The run has changed the fields that the selection went by.
    }
    return line && line.startTime + line.duration / 2;
  }

  /** Whether the warning is new. */
  #addWarning(warning: Warning): boolean {
    const key = `${warning.line ?? ""} ${warning.message}`;
    if (this.#warnings.has(key) || this.#warnings.size >= MOST_WARNINGS) return false;
    this.#warnings.set(key, locate(warning.message, { line: warning.line }));
    return true;
  }

  #setProgress(progress: RunProgress): void {
    this.progress = progress;
    this.#listener.onProgress(progress);
  }
}
