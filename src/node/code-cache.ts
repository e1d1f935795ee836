// Node can keep compiled code between runs by itself only from version 22.

import { readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { readCachedBytes, writeCachedBytes } from "./cache.ts";

/** A CommonJS file that was loaded through V8's code cache. */
export interface CachedModule<T> {
  readonly exports: T;
  /** Stores the file's code, with every function that has been called by now, unless the cache had it already. */
  save(): void;
}

/** Loads a large CommonJS file as `require` would, without parsing it if the cache called `name` has its code. */
export function requireCached<T>(file: string, name: string): CachedModule<T> {
  const bytes = readFileSync(file);
  // V8 itself compares only the source's length.
  const key = `${crc32(bytes)} ${process.version} ${process.arch}`;
  const cachedData = readCachedBytes(`code-${name}.cache`, key);
  const source = `(function (exports, require, module, __filename, __dirname) {${bytes.toString()}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  const require = createRequire(file);
  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  require.cache[file] = module;
  script.runInThisContext().call(module.exports, module.exports, require, module, file, dirname(file));
  let isStored = cachedData !== undefined && !script.cachedDataRejected;
  function save(): void {
    if (!isStored) writeCachedBytes(`code-${name}.cache`, script.createCachedData(), key);
    isStored = true;
  }
  return { exports: module.exports, save };
}
