import { locate, type Warning } from "./error.ts";

/** Prints a warning to standard error, which is where it goes when nobody has asked for it. */
export function warnOnConsole(warning: Warning): void {
  console.warn(`warning: ${locate(warning.message, warning)}`);
}

/** Where the warnings of functions that have no open file go, and the messages that went there. */
let listener = { take: warnOnConsole, told: new Set<string>() };

/** Warns from a function that has no open file to report through. A message is given once, however often it is called. */
export function warnOnce(warning: Warning): void {
  if (listener.told.has(warning.message)) return;
  listener.told.add(warning.message);
  listener.take(warning);
}

/** Sends what `warnOnce` is given to `take`, as a run does to show it beside its file's warnings. Returns how to stop. */
export function listenToWarnings(take: (warning: Warning) => void): () => void {
  const before = listener;
  listener = { take, told: new Set() };
  return () => {
    listener = before;
  };
}
