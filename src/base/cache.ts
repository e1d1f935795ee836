import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { cachePath } from "./paths.ts";
import { temporaryPath } from "./write-file.ts";

/** The JSON stored under `name`, or undefined if it is missing or broken. The caller checks its shape. */
export function readCache(name: string): unknown {
  try {
    return JSON.parse(readFileSync(cachePath(name), "utf8"));
  } catch {
    return undefined;
  }
}

/** Stores JSON under `name`. A cache that cannot be written only costs time, so this never throws. */
export function writeCache(name: string, value: unknown): void {
  const target = cachePath(name);
  const temporary = temporaryPath(dirname(target));
  try {
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(temporary, JSON.stringify(value));
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The next run works it out again.
  }
}
