import type { Runtime, WorkContext } from "../base/platform/runtime.ts";

/**
 * Browsers cannot follow work across an `await`. So the value is exact up to the work's first `await`, and from then
 * on it is that of the latest work that has not ended, which is right unless two pieces of work await side by side.
 */
function createContext<T>(): WorkContext<T> {
  const unfinished: { readonly value: T }[] = [];
  function run<R>(value: T, work: () => R): R {
    const entry = { value };
    const end = (): void => void unfinished.splice(unfinished.indexOf(entry), 1);
    unfinished.push(entry);
    let result: R | undefined;
    try {
      result = work();
      return result;
    } finally {
      if (result instanceof Promise) result.then(end, end);
      else end();
    }
  }
  return { run, current: () => unfinished.at(-1)?.value };
}

export const runtime: Runtime = {
  createContext,
  processorTime: () => performance.now(),
  heapLimit: () => Infinity,
  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
};
