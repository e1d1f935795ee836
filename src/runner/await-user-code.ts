import { KirafxError } from "../base/error.ts";

/**
 * Waits for a user's code and turns every way it can go wrong into a rejection: a throw in a callback, a promise
 * that nobody awaits, an await that can never end. With `drain` it also waits for what the code left running.
 */
export function awaitUserCode<T>(work: () => Promise<T>, { drain = false } = {}): Promise<T> {
  return new Promise((resolve, reject) => {
    let done: { value: T } | undefined;
    let hasFailed = false;
    const fail = (error: unknown): void => {
      // The error listeners stay: what failed code left running may throw again, and the first error is the one to show.
      hasFailed = true;
      reject(error);
    };
    const finish = (): void => {
      if (!done) fail(new KirafxError("The script awaits a promise that nothing will ever settle"));
      if (!done || hasFailed) return;
      process.off("uncaughtException", fail).off("unhandledRejection", fail).off("beforeExit", finish);
      resolve(done.value);
    };
    process.on("uncaughtException", fail).on("unhandledRejection", fail).on("beforeExit", finish);
    work().then((value) => {
      done = { value };
      // One more turn of the event loop brings out a rejection that nobody handled.
      if (!drain) setImmediate(finish);
    }, fail);
  });
}
