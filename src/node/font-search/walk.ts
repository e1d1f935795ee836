import { readdirSync, realpathSync, type Stats } from "node:fs";
import { join } from "node:path";
import { tryStat } from "../disk/read.ts";

const FONT_NAME = /\.(?:ttf|otf|ttc|otc)$/i;

/** A short text that changes when the file, or the list of what is in the folder, does. */
export const stampOfStats = (stats: Stats | undefined): string =>
  stats ? `${stats.size}:${stats.mtimeMs}:${stats.mode}` : "";

/** The sorted names in a folder; none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export interface Found {
  readonly files: Map<string, Stats>;
  /** The stamp of each folder that was looked in or for. */
  readonly folders: Map<string, string>;
}

/** The font files in and under `roots`. Links are followed, but no folder is entered twice. */
export function findFontFiles(roots: Iterable<string>): Found {
  const found: Found = { files: new Map(), folders: new Map() };
  const entered = new Set<string>();
  function enter(folder: string, stats: Stats | undefined): void {
    found.folders.set(folder, stampOfStats(stats));
    const names = namesIn(folder);
    const real = names.length > 0 ? realpathSync(folder) : folder;
    if (entered.has(real)) return;
    entered.add(real);
    for (const name of names) {
      const path = join(folder, name);
      const entry = name.startsWith(".") ? undefined : tryStat(path);
      if (entry?.isDirectory()) enter(path, entry);
      else if (entry?.isFile() && FONT_NAME.test(name)) found.files.set(path, entry);
    }
  }
  for (const root of roots) enter(root, tryStat(root));
  return found;
}
