import { KirafxError } from "../../base/error.ts";
import { runtime } from "../../base/platform/runtime.ts";

/** The heap that an event takes besides its text, once it has been listed and edited. Measured on Node 20. */
const BYTES_AN_EVENT = 700;

/** Refuses a file that would fill the heap, since Node then aborts with no word of the cause. */
export function checkMemory(events: number, bytes: number, file?: string): void {
  const needed = events * BYTES_AN_EVENT + bytes;
  if (needed <= runtime.heapLimit()) return;
  const remedy = `Give it more with NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / 5e8) * 750}`;
  throw new KirafxError(`its ${events.toLocaleString("en")} lines need more memory than Node allows. ${remedy}`, {
    file,
  });
}
