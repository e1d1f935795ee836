import { KirafxError } from "../base/error.ts";

/**
 * Waits for a user's code and turns every way it can go wrong into a rejection: a throw in a callback, a promise
 * that nobody awaits, an await that can never end. With `drain` it also waits for what the code left running.
 */
export function settle<T>(work: () => Promise<T>, { drain = false } = {}): Promise<T> {
  return new Promise((resolve, reject) => {
    let done: { value: T } | undefined;
    const stopListening = (): void => {
      process.off("uncaughtException", fail).off("unhandledRejection", fail).off("beforeExit", finish);
    };
    const fail = (error: unknown): void => {
      stopListening();
      reject(error);
    };
    const finish = (): void => {
      stopListening();
      if (done) resolve(done.value);
      else reject(new KirafxError("The script awaits a promise that nothing will ever settle"));
    };
    process.on("uncaughtException", fail).on("unhandledRejection", fail).on("beforeExit", finish);
    work().then((value) => {
      done = { value };
      // One more turn of the event loop brings out a rejection that nobody handled.
      if (!drain) setImmediate(finish);
    }, fail);
  });
}
