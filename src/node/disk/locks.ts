// On Windows a file cannot be replaced, and often not read or removed, while another program has it open. Players,
// editors, virus scanners and the indexer all open files for a moment, so the thing to do is to try again.

import { setTimeout as sleep } from "node:timers/promises";

/** How long to keep trying, in ms. */
const PATIENCE = 5000;
/** Pauses are short and uneven, so as not to fall in step with a program that opens the file again and again. */
const pause = (): number => 1 + Math.random() * 15;

/** Whether an error may mean only that another program has the file open. */
export function isLockError(error: unknown): boolean {
  return ["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException)?.code ?? "");
}

/** Calls `attempt` until no other program is in its way, for a few seconds at most. */
export async function whenUnlocked<T>(attempt: () => T): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!isLockError(error) || Date.now() > deadline) throw error;
    }
    await sleep(pause());
  }
}

/** The same for code that cannot await. It waits only for `codes`, and for a second at most, since it blocks the thread. */
export function whenUnlockedSync<T>(attempt: () => T, codes: readonly string[]): T {
  const deadline = Date.now() + PATIENCE / 5;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!codes.includes((error as NodeJS.ErrnoException)?.code ?? "") || Date.now() > deadline) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause());
  }
}
