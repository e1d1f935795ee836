// Counts the work of one call against the `work` limit, for algorithms whose cost cannot be told from their arguments.
//
// A public function runs inside `withWorkLimit`, and the loops beneath it call `spend`. A step stands for about 10 ns,
// or for 4 bytes that are kept, whichever comes to more: so the one limit bounds both time and memory. Steps are
// counted and never timed, so a call is refused alike on every machine. `npm run bench:bounds` tries the weights.
import { KirafxError } from "./error.ts";
import { LimitError, limits, remedyFor } from "./limits.ts";

/** How an error speaks of a call that takes too much. */
export interface Task {
  /** The function's name. */
  readonly name: string;
  /** What to change, to follow "or": "give a larger tolerance". */
  readonly advice: string;
}

/** The call under way, and the steps that it has left. Outside any call nothing is refused. */
const meter: { task: Task | undefined; left: number } = { task: undefined, left: Infinity };

/** Runs `work` with the whole of the `work` limit. If any limit stops it, the error gives the task's advice too. */
export function withWorkLimit<T>(task: Task, work: () => T): T {
  const outerTask = meter.task;
  const outerLeft = meter.left;
  meter.task = task;
  meter.left = limits.work;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // A plain error, so that a call around this one adds no advice of its own.
    const advised = new KirafxError(`${error.message}, or ${task.advice}`);
    throw Object.assign(advised, { file: error.file, line: error.line });
  } finally {
    meter.task = outerTask;
    meter.left = outerLeft;
  }
}

function refuse(): never {
  const most = limits.work.toLocaleString("en");
  throw new LimitError(`This ${meter.task?.name} would go past the work limit of ${most} steps. ${remedyFor("work")}`);
}

/** Counts steps that are about to be taken, and throws if the call cannot afford them. */
export function spend(steps: number): void {
  meter.left -= steps;
  if (meter.left < 0) refuse();
}

/** Throws at once if the call is sure to need more steps than it has left. They are counted later, as they are taken. */
export function foresee(steps: number): void {
  if (steps > meter.left) refuse();
}
