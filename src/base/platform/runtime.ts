export { runtime } from "#platform/runtime";

/** A value that goes with a piece of work, through its calls and its awaits. */
export interface WorkContext<T> {
  /** Does `work` with `value` as the current one. */
  run<R>(value: T, work: () => R): R;
  /**
   * The value of the work that the caller is a part of. A host that loses track at an `await` has to choose among the
   * work that has not ended, and chooses only what `isPossible` allows.
   */
  current(isPossible?: (value: T) => boolean): T | undefined;
}

/** What the JavaScript engine's host offers beyond the language. */
export interface Runtime {
  createContext<T>(): WorkContext<T>;
  /** A clock, in ms, that runs only while this program has the processor, if the host has such a clock. */
  processorTime(): number;
  /** The bytes that the engine's heap may grow to, or Infinity if it does not say. */
  heapLimit(): number;
  /** Lets the host handle what has happened meanwhile, such as Ctrl-C. */
  nextTurn(): Promise<void>;
}
