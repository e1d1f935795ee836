import { createRequire } from "node:module";
import { lazy } from "../base/lazy.ts";

/** A `require` that looks from this file. In a user's CommonJS bundle there is no `import.meta`. */
export const ownRequire: () => NodeJS.Require = lazy(() => createRequire(import.meta.url ?? __filename));

/** A CommonJS module that is loaded on first use, so that a run pays only for what it needs. */
export function lazyRequire<T>(name: string): () => T {
  return lazy(() => ownRequire()(name) as T);
}

export const childProcess = lazyRequire<typeof import("node:child_process")>("node:child_process");
export const crypto = lazyRequire<typeof import("node:crypto")>("node:crypto");
export const v8 = lazyRequire<typeof import("node:v8")>("node:v8");
