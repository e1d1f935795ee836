import { readCache, writeCache } from "../../base/cache.ts";
import { lazyRequire } from "../../base/lazy.ts";

const zlib = lazyRequire<{ crc32(text: string): number }>("node:zlib");

/** Caches JSON with a checksum, which is quicker to test than the shape of a large value. */
export function writeSealed(name: string, value: unknown): void {
  const json = JSON.stringify(value);
  writeCache(name, { sum: zlib().crc32(json), json });
}

/** Exactly what `writeSealed` stored, or undefined if it is missing or damaged. */
export function readSealed(name: string): unknown {
  const { sum, json } = (readCache(name) ?? {}) as { sum?: unknown; json?: unknown };
  return typeof json === "string" && zlib().crc32(json) === sum ? JSON.parse(json) : undefined;
}
