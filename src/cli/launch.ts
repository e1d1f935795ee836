// Loads the package's one bundle through V8's code cache, which takes a third off the start of a small run.
// Node has this built in only from version 22.

import { readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { readCachedBytes, writeCachedBytes } from "../base/cache.ts";

/** What the build exports from the bundle. */
interface Bundle {
  readonly entries: Readonly<Record<string, () => Promise<unknown>>>;
}

/** Starts `entry`: the command or a worker. `build` is a hash of the bundle, for V8 checks only its length. */
export function launch(file: string, build: string, entry: string): void {
  // The cache holds the functions that had been called when it was made, so runs have their own.
  const isRun = entry !== "cli" || process.argv[2] === "run";
  const [name, key] = [`code-${isRun ? "run" : "other"}.cache`, `${build} ${process.version} ${process.arch}`];
  const cachedData = readCachedBytes(name, key);
  const source = `(function (exports, require, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (entry === "cli" && (!cachedData || script.cachedDataRejected)) {
    process.once("exit", (code) => code === 0 && writeCachedBytes(name, script.createCachedData(), key));
  }

  // A script's import of "kirafx" must get this copy, so it goes where `require` looks first.
  const require = createRequire(file);
  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  require.cache[file] = module;
  script.runInThisContext()(module.exports, require, file, dirname(file));
  void (module.exports as Bundle).entries[entry]();
}
