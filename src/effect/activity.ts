import type { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { lazy } from "../base/lazy.ts";
import { runtime } from "../base/platform/runtime.ts";
import { Random } from "../fx/random.ts";
import { LineRandom } from "./line-random.ts";
import type { SongReport } from "./song/take-song.ts";

/** How far a run has come. */
export interface Progress {
  /** From 0 to 1, through the outermost loop. */
  readonly fraction: number;
  /** The line being worked on, if that is known. */
  readonly line?: Line;
}

/** The totals of one function that was wrapped by `counted`. */
export interface FunctionCount {
  /** The name it was given. */
  readonly name: string;
  /** How often it was called. */
  calls: number;
  /** The lines written while it ran. */
  lines: number;
  /** The milliseconds it ran for. */
  time: number;
}

/** Ways to follow and stop a run. */
export interface ProgressOptions {
  /** Called at each step of a loop over `lines` or `withProgress`. */
  readonly onProgress?: (progress: Progress) => void;
  /** An `AbortSignal`. Once it is aborted, the next such step throws its reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
}

type ActivityOptions = ProgressOptions & { readonly seed?: string | number };

/** One loop under way. */
export interface Loop {
  index: number;
  readonly count: number;
  line?: Line;
}

/** Adds `counts` to the totals of the same names. */
export function addCounts(totals: Map<string, FunctionCount>, counts: Iterable<FunctionCount>): void {
  for (const { name, calls, lines, time } of counts) {
    const total = totals.get(name) ?? { name, calls: 0, lines: 0, time: 0 };
    totals.set(
      name,
      Object.assign(total, { calls: total.calls + calls, lines: total.lines + lines, time: total.time + time }),
    );
  }
}

const storage = lazy(() => runtime.createContext<Activity>());

/** What a running effect or script is doing: the source of its progress, its error reports and its random streams. */
export class Activity {
  /** The line being worked on. */
  line: Line | undefined;
  /** The file being worked on, by which a page tells apart the runs that await side by side. */
  io: Ass | undefined;
  readonly counts = new Map<string, FunctionCount>();
  /** One for each effect that took the song and left other lines alone. */
  readonly songs: SongReport[] = [];
  /** The number of lines written so far. */
  written: () => number = () => 0;
  /** What async callbacks of `forEach` returned, which a script has no way to await. */
  readonly unawaited: Promise<unknown>[] = [];
  readonly random: LineRandom;
  readonly #options: ActivityOptions;
  readonly #loops: Loop[] = [];
  #focused: Line | undefined;

  constructor(options: ActivityOptions) {
    this.#options = options;
    this.random = new LineRandom(new Random(options.seed));
  }

  /** Does `work` in an activity of its own. Inside another, it takes that one's options and reports back to it. */
  static async nested<T>(io: Ass, options: ActivityOptions, work: (activity: Activity) => Promise<T>): Promise<T> {
    const outer = Activity.current(io);
    if (!outer) return work(new Activity(options));
    const { seed, signal, onProgress } = outer.#options;
    const inner = new Activity({
      seed: options.seed ?? seed,
      signal: options.signal ?? signal,
      onProgress: options.onProgress ?? (outer.#loops.length === 0 ? onProgress : undefined),
    });
    try {
      return await work(inner);
    } catch (error) {
      outer.line = inner.line ?? outer.line;
      throw error;
    } finally {
      addCounts(outer.counts, inner.counts.values());
      outer.songs.push(...inner.songs);
    }
  }

  /** The activity that the calling code is a part of. Code that works on a file names it. */
  static current(io?: Ass): Activity | undefined {
    return storage().current(io && ((activity) => activity.io === io));
  }

  during<T>(work: () => T): T {
    return storage().run(this, work);
  }

  throwIfCancelled(): void {
    const { signal } = this.#options;
    if (signal?.aborted) throw signal.reason;
  }

  /** Makes `line` the current one, unless a loop over lines says otherwise. `fraction` is its place among its fellows. */
  touch(line: Line, fraction?: number): void {
    if (line.event === this.#focused?.event || this.#held()) return;
    this.#moveTo(line);
    this.#report(fraction);
  }

  enter(count: number): Loop {
    const loop = { index: 0, count };
    this.#loops.push(loop);
    return loop;
  }

  /** Starts a turn of a loop. The outermost loop over lines decides the line: inner ones only look things up. */
  step(loop: Loop, index: number, line?: Line): void {
    loop.index = index;
    loop.line = line;
    if (line !== undefined && this.#held() === loop) this.#moveTo(line);
    this.#report();
  }

  /** Ends a loop. One that was cut short may have thrown, so its line stays for the error report. */
  leave(loop: Loop, finished: boolean): void {
    const held = this.#held() === loop;
    const at = this.#loops.indexOf(loop);
    if (at >= 0) this.#loops.length = at;
    if (!held) return;
    this.#moveTo(undefined);
    if (!finished) this.line = loop.line;
  }

  #held(): Loop | undefined {
    for (const loop of this.#loops) if (loop.line !== undefined) return loop;
    return undefined;
  }

  #moveTo(line: Line | undefined): void {
    this.line = line;
    this.#focused = line;
    this.random.line = line;
  }

  #report(outside?: number): void {
    this.throwIfCancelled();
    const { onProgress } = this.#options;
    if (!onProgress || (this.#loops.length === 0 && outside === undefined)) return;
    const fraction = this.#loops.reduceRight((inner, { index, count }) => Math.min(1, (index + inner) / count), 0);
    onProgress({ fraction: outside ?? fraction, line: this.line });
  }
}
