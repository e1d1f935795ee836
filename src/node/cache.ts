import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";
import { temporaryPath } from "./disk/write.ts";
import { cachePath } from "./paths.ts";

// A cached file ends in a checksum, which is quicker and surer to test than the shape of what it holds.
const SUM_SIZE = 4;

/** Exactly the bytes that were stored under `name` with this `key`, or undefined if they are missing or damaged. */
export function readCachedBytes(name: string, key = ""): Buffer | undefined {
  try {
    const file = readFileSync(cachePath(name));
    const bytes = file.subarray(0, -SUM_SIZE);
    return file.readUint32LE(bytes.length) === crc32(bytes, crc32(key)) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Stores bytes under `name`. A cache that cannot be written only costs time, so this never throws. */
export function writeCachedBytes(name: string, bytes: Uint8Array, key = ""): void {
  const target = cachePath(name);
  const temporary = temporaryPath(dirname(target));
  const sum = Buffer.alloc(SUM_SIZE);
  sum.writeUint32LE(crc32(bytes, crc32(key)));
  try {
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(temporary, Buffer.concat([bytes, sum]));
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The next run works it out again.
  }
}

/** The value that `writeCache` stored under `name`, or undefined if it is missing or damaged. */
export function readCache(name: string): unknown {
  const json = readCachedBytes(name)?.toString();
  return json && JSON.parse(json);
}

/** Stores a value that JSON can hold under `name`. */
export function writeCache(name: string, value: unknown): void {
  writeCachedBytes(name, Buffer.from(JSON.stringify(value)));
}
