import { limits } from "../../base/limits.ts";

const MOST_MEMORY = 400e6;
/** What may still be going on after a run. Anything else, such as a timer, is the script's. */
const OUR_OWN = ["MessagePort", "CloseReq"];

/** What a script can leave behind in its thread for the next to find: globals and limits. */
function footprint(): unknown[] {
  const shared = [globalThis, process.env, Object.prototype, Array.prototype, String.prototype, Number.prototype];
  return [JSON.stringify([limits, shared.map((object) => Reflect.ownKeys(object).length)]), Math.random];
}

/** Gives a function that says whether this thread is still as it is now, and so fit for another run. */
export function watchThread(): () => boolean {
  const before = footprint();
  return () => {
    const { heapUsed, external } = process.memoryUsage();
    const isIdle = process.getActiveResourcesInfo().every((kind) => OUR_OWN.includes(kind));
    return isIdle && heapUsed + external < MOST_MEMORY && footprint().every((part, i) => part === before[i]);
  };
}
