import type { Stats } from "node:fs";
import { KirafxError } from "../../base/error.ts";
import { describeFaces, type FaceInfo } from "../../font/sfnt/face-info.ts";
import { DiskFontFile } from "../../font/sfnt/font-file.ts";
import { readCache, writeCache } from "../cache.ts";
import { tryStat } from "../disk/read.ts";
import { findFontFiles, stampOfStats } from "./walk.ts";

export interface IndexedFile {
  readonly path: string;
  readonly size: number;
  readonly stamp: string;
  readonly faces: readonly FaceInfo[];
}

/** The faces of all installed fonts. */
export interface SystemIndex {
  /** What it was made for: the folders asked about and the settings that add others. */
  readonly key: string;
  /** When it was made, which tells what was worked out from an earlier one. */
  readonly made: number;
  readonly folders: readonly (readonly [path: string, stamp: string])[];
  readonly files: readonly IndexedFile[];
  /** The files that the system had registered by their paths, wherever they are. */
  readonly registered?: readonly string[];
}

const CACHE = "font-index-1.cache";

function cachedIndex(): SystemIndex | undefined {
  return readCache(CACHE) as SystemIndex | undefined;
}

function indexFile(path: string, stats: Stats): IndexedFile {
  const { size } = stats;
  try {
    return { path, size, stamp: stampOfStats(stats), faces: describeFaces(new DiskFontFile(path, size)) };
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    return { path, size, stamp: stampOfStats(stats), faces: [] };
  }
}

/** Looks through `folders` and at the `registered` files, and caches what is there. Only new files are read. */
export function scanSystemIndex(
  key: string,
  folders: readonly string[],
  registered: readonly string[] = [],
): SystemIndex {
  const known = new Map(cachedIndex()?.files.map((file) => [file.path, file]));
  const found = findFontFiles(folders);
  const inFolders = new Set([...found.files.keys()].map((path) => path.toLowerCase()));
  for (const path of registered) {
    const stats = inFolders.has(path.toLowerCase()) ? undefined : tryStat(path);
    if (stats?.isFile()) found.files.set(path, stats);
  }
  const files = [...found.files].map(([path, stats]) => {
    const file = known.get(path);
    return file?.stamp === stampOfStats(stats) ? file : indexFile(path, stats);
  });
  const index = { key, made: Date.now(), folders: [...found.folders], files, registered };
  writeCache(CACHE, index);
  return index;
}

/** The cached index, if it was made for `key` and no font has been added or removed since. */
export function currentSystemIndex(key: string): SystemIndex | undefined {
  const index = cachedIndex();
  const current = index?.key === key && index.folders.every(([path, stamp]) => stampOfStats(tryStat(path)) === stamp);
  return current ? index : undefined;
}
