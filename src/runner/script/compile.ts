import { existsSync, readFileSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { decodeUnicode } from "../../base/decode-unicode.ts";
import { readCache, writeCache } from "../../node/cache.ts";
import { readInputFile } from "../../node/disk/read.ts";
import { packagePath } from "../../node/paths.ts";
import { shortHash } from "../../node/short-hash.ts";

/** A script and the files it imports, as one JavaScript module. */
export interface Compiled {
  readonly code: string;
  /** The source map, as JSON text. */
  readonly map: string;
  /** Whether it has a default export. That tells an effect from a plain script without running either. */
  readonly hasDefault: boolean;
  /** The text of every file that went in, by its absolute path. */
  readonly sources: Readonly<Record<string, string>>;
  /** Files that the code loads when it runs: the entries of the user's packages. */
  readonly needs: readonly string[];
  /** Files that an import would have taken, had they been there. */
  readonly absent: readonly string[];
}

/** Raised when the same sources would compile to other code. */
const FORMAT = 3;

/** The copy of kirafx that is running, which is what scripts get for `"kirafx"`. */
export const libraryUrl = (): string => pathToFileURL(packagePath("dist", "index.js")).href;

function isFresh(cached: Compiled): boolean {
  try {
    return (
      typeof cached.code === "string" &&
      Object.entries(cached.sources).every(([file, text]) => decodeUnicode(readFileSync(file)) === text) &&
      cached.needs.every((file) => existsSync(file)) &&
      !cached.absent.some((file) => existsSync(file))
    );
  } catch {
    return false;
  }
}

/** Compiles a script, or takes it from the cache if no source has changed, which saves loading the compiler. */
export async function compileScript(path: string): Promise<Compiled> {
  readInputFile(path, "script");
  const file = realpathSync(path);
  const key = `${FORMAT} ${libraryUrl()} ${file}`;
  const name = `scripts/${shortHash(key)}.cache`;
  const cached = readCache(name) as (Compiled & { key: string }) | undefined;
  if (cached?.key === key && isFresh(cached)) return cached;
  const compiled = await (await import("./bundle.ts")).bundle(file, libraryUrl());
  writeCache(name, { ...compiled, key });
  return compiled;
}
