import type { Runtime, WorkContext } from "../base/platform/runtime.ts";

/**
 * Browsers cannot follow work across an `await`. So the value is certain only up to the work's first `await`. From then
 * on it is that of the latest possible work that has not ended.
 */
function createContext<T>(): WorkContext<T> {
  const unfinished = new Set<{ readonly value: T }>();
  let running: { readonly value: T } | undefined;

  function run<R>(value: T, work: () => R): R {
    const outer = running;
    const entry = { value };
    running = entry;
    unfinished.add(entry);
    const end = (): boolean => unfinished.delete(entry);
    let result: R | undefined;
    try {
      result = work();
      return result;
    } finally {
      if (result instanceof Promise) result.then(end, end);
      else end();
      running = outer;
    }
  }

  function current(isPossible: (value: T) => boolean = () => true): T | undefined {
    return (running ?? [...unfinished].findLast(({ value }) => isPossible(value)))?.value;
  }

  return { run, current };
}

export const runtime: Runtime = {
  createContext,
  processorTime: () => performance.now(),
  heapLimit: () => Infinity,
  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
};
