// Counts the work of one call against the `work` limit, for algorithms whose cost cannot be told from their arguments.
//
// A public function runs inside `withWorkLimit`, and the loops beneath it call `spend`. A step stands for about 10 ns,
// or for 4 bytes that are kept, whichever comes to more: so the one limit bounds both time and memory. Steps are
// counted and never timed, so a call is refused alike on every machine. `npm run bench:bounds` tries the weights.
// A tool keeps a `Work` for each of its lines instead, and passes it along.
import { KirafxError } from "./error.ts";
import { LimitError, limits, remedyFor } from "./limits.ts";

/** How an error speaks of a call that takes too much. */
export interface Task {
  /** The function's name. */
  readonly name: string;
  /** What to change, to follow "or": "give a larger tolerance". */
  readonly advice: string;
}

/** The first items may be unlike the rest, so a forecast waits until this many steps are spent. */
const LEAST_SAMPLE = 5_000_000;

/** Throws the error for too many steps. `cause` says what asked for them, if they were foreseen. */
type Refuse = (steps: number, cause?: string) => void;

/** A count of steps against the `work` limit. */
export class Work {
  readonly #refuse: Refuse;
  readonly #allowance: number;
  readonly #most: number;
  /** It starts as a number that is not whole, so that V8 need not recompile its callers when a step is fractional. */
  #left = Infinity;

  /** With an `allowance`, that many steps count as one. */
  constructor(refuse: Refuse, allowance = 1) {
    this.#refuse = refuse;
    this.#allowance = allowance;
    this.#most = limits.work * allowance;
    this.#left = this.#most;
  }

  /** Counts steps that are about to be taken, and throws if they are too many. */
  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) this.#refuse((this.#most - this.#left) / this.#allowance);
  }

  /** Throws at once if steps that are sure to come would be too many. They are counted later, as they are taken. */
  foresee(steps: number, cause?: string): void {
    if (steps > this.#left) this.#refuse((this.#most - this.#left + steps) / this.#allowance, cause);
  }

  /** `items.map(make)`, which throws as soon as the items so far show that all of them would be too much. */
  map<Item, Result>(items: readonly Item[], cause: string, make: (item: Item) => Result): Result[] {
    const before = this.#left;
    return items.map((item, done) => {
      const sample = before - this.#left;
      if (sample > LEAST_SAMPLE) this.foresee((sample / done) * (items.length - done), cause);
      return make(item);
    });
  }
}

/** The count of the call under way. Outside any call nothing is refused. */
let current: Work | undefined;

function refuseTask({ name }: Task): never {
  const most = limits.work.toLocaleString("en");
  throw new LimitError(`This ${name} would go past the work limit of ${most} steps. ${remedyFor("work")}`);
}

/** Runs `work` with the whole of the `work` limit. If any limit stops it, the error gives the task's advice too. */
export function withWorkLimit<T>(task: Task, work: () => T): T {
  const outer = current;
  current = new Work(() => refuseTask(task));
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // A plain error, so that a call around this one adds no advice of its own.
    const advised = new KirafxError(`${error.message}, or ${task.advice}`);
    throw Object.assign(advised, { file: error.file, line: error.line });
  } finally {
    current = outer;
  }
}

/** `Work.spend`, for the call under way. */
export function spend(steps: number): void {
  current?.spend(steps);
}

/** `Work.foresee`, for the call under way. */
export function foresee(steps: number): void {
  current?.foresee(steps);
}
