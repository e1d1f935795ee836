import { v8 } from "./require.ts";

let isOwnProcess = false;

/** Says that the process is the kirafx command's. V8's flags hold for a whole process, so a host's are never touched. */
export function allowV8Flags(): void {
  isOwnProcess = true;
}

/**
 * Node 20 starts optimising WebAssembly after a few lines of text, which takes a fifth of a short run's processor time
 * and is done too late to help. A module that `compile` makes gets a larger budget, so that only long runs pay for it.
 */
export function withLateOptimising(compile: () => WebAssembly.Module): WebAssembly.Module {
  if (!isOwnProcess || !process.versions.v8.startsWith("11.")) return compile();
  v8().setFlagsFromString("--wasm-tiering-budget=100000000");
  try {
    return compile();
  } finally {
    v8().setFlagsFromString("--wasm-tiering-budget=1800000");
  }
}
