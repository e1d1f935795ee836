import type { Stats } from "node:fs";
import { readCache, writeCache } from "../../base/cache.ts";
import { KirafxError } from "../../base/error.ts";
import { describeFaces, type FaceInfo } from "../sfnt/face-info.ts";
import { diskFontFile } from "../sfnt/font-file.ts";
import { findFontFiles, stampOf, tryStat } from "./walk.ts";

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
}

const CACHE = "font-index-1.json";

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

const isFace = (face?: FaceInfo): boolean =>
  isTextList(face?.families) &&
  face.families.length > 0 &&
  isTextList(face.widerFamilies) &&
  isTextList(face.fullNames) &&
  typeof face.postScriptName === "string" &&
  [face.index, face.weight, face.width, ...Object.values(face.variation ?? {})].every(Number.isFinite);

const isFile = (file?: IndexedFile): boolean =>
  typeof file?.path === "string" && Number.isFinite(file.size) && Array.isArray(file.faces) && file.faces.every(isFace);

function cachedIndex(): SystemIndex | undefined {
  const index = readCache(CACHE) as SystemIndex | undefined;
  const sound = Array.isArray(index?.files) && index.files.every(isFile);
  return sound && Array.isArray(index.folders) && index.folders.every(isTextList) ? index : undefined;
}

function indexFile(path: string, stats: Stats): IndexedFile {
  const { size } = stats;
  try {
    return { path, size, stamp: stampOf(stats), faces: describeFaces(diskFontFile(path, size)) };
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    // With no stamp, a file that could not be read is tried again at the next scan.
    return { path, size, stamp: "", faces: [] };
  }
}

/** Looks through `folders` and caches what is there. Only files that are new since the last scan are read. */
export function scanSystemIndex(key: string, folders: readonly string[]): SystemIndex {
  const known = new Map(cachedIndex()?.files.map((file) => [file.path, file]));
  const found = findFontFiles(folders);
  const files = [...found.files].map(([path, stats]) => {
    const file = known.get(path);
    return file?.stamp === stampOf(stats) ? file : indexFile(path, stats);
  });
  const index = { key, made: Date.now(), folders: [...found.folders], files };
  writeCache(CACHE, index);
  return index;
}

/** The cached index, if it was made for `key` and no font has been added or removed since. */
export function currentSystemIndex(key: string): SystemIndex | undefined {
  const index = cachedIndex();
  const current = index?.key === key && index.folders.every(([path, stamp]) => stampOf(tryStat(path)) === stamp);
  return current ? index : undefined;
}
