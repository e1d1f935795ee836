import { KirafxError, show } from "../base/error.ts";
import { Activity } from "./activity.ts";

/**
 * Walks a long loop of your own while moving the progress bar, and stops it if the run is cancelled.
 * Loops over an effect's `lines` do this already.
 * @example
 * for (const frame of withProgress(io.frames(0, 90_000))) io.writeLine(line, frame);
 */
export function* withProgress<T>(items: Iterable<T>): Generator<T, void> {
  if (typeof items?.[Symbol.iterator] !== "function") {
    throw new KirafxError(`withProgress needs something to loop over, not ${show(items)}`);
  }
  const activity = Activity.current();
  if (!activity) return yield* items;
  const all: readonly T[] = Array.isArray(items) ? items : [...items];
  const loop = activity.enter(all.length);
  try {
    for (let i = 0; i < all.length; i++) {
      activity.step(loop, i);
      yield all[i];
    }
  } finally {
    activity.leave(loop, true);
  }
}

/**
 * Wraps a function so that the run's summary shows its calls, the lines it wrote and its time.
 * @example
 * const leadIn = counted("lead-in", (line: Line) => io.writeLine(line, { endTime: line.startTime + 200 }));
 */
export function counted<A extends unknown[], R>(name: string, work: (...args: A) => R): (...args: A) => R {
  if (typeof name !== "string" || typeof work !== "function") {
    throw new KirafxError('counted takes a name and a function: counted("lead-in", (line) => { … })');
  }
  let depth = 0;
  return function (this: unknown, ...args: A): R {
    const activity = Activity.current();
    if (!activity) return work.apply(this, args);
    activity.throwIfCancelled();
    const count = activity.counts.get(name) ?? { name, calls: 0, lines: 0, time: 0 };
    if (count.calls++ === 0) activity.counts.set(name, count);
    // Calls that overlap, by recursion or by await, are measured as one span so that nothing counts twice.
    if (depth++ === 0) {
      count.lines -= activity.written();
      count.time -= performance.now();
    }
    const end = (): void => {
      if (--depth > 0) return;
      count.lines += activity.written();
      count.time += performance.now();
    };
    let result: R | undefined;
    try {
      result = work.apply(this, args);
      return result instanceof Promise ? (result.finally(end) as R) : result;
    } finally {
      if (!(result instanceof Promise)) end();
    }
  };
}
