// What must be undone if the process ends in the middle of it, by Ctrl-C or by process.exit.
//
// Signals are caught only while there is something to undo. A handler has to wait for a script's busy loop, while
// the system's default ends the process at once.

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const cleanUps = new Set<() => void>();

/** The latest first: a program is stopped before the file that it writes is removed. */
function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
}

function stopListening(): void {
  process.off("exit", cleanUpAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides whether to end. If it exits, that cleans up.
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  stopListening();
  // Windows cannot raise SIGHUP.
  process.kill(process.pid, signal === "SIGHUP" ? "SIGTERM" : signal);
}

/** Calls `cleanUp`, which must not throw, if the process ends before the returned function is called. */
export function onInterrupt(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) {
    process.on("exit", cleanUpAll);
    // First in line, so that a handler that was added with `once` is still there to be counted.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) stopListening();
  };
}

/** Calls `stop` at Ctrl-C and the like, for a command that must end its work in order. Pressing it again does no harm. */
export function onStopSignal(stop: () => void): void {
  let isStopping = false;
  const stopOnce = (): void => {
    if (!isStopping) stop();
    isStopping = true;
  };
  for (const signal of SIGNALS) process.on(signal, stopOnce);
}
