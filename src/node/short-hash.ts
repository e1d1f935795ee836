import { stirValue } from "../base/hash.ts";

/** A short name for `text`, for files and sockets. It is cheaper than loading node:crypto. */
export function shortHash(text: string): string {
  return [1, 2].map((seed) => (stirValue(seed, text) >>> 0).toString(36).padStart(7, "0")).join("");
}
