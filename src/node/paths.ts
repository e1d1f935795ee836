import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { lazy } from "../base/lazy.ts";

const packageRoot = lazy(() => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
});

/** A file of the installed package, such as `packagePath("dist", "fonts")`. */
export function packagePath(...parts: string[]): string {
  return join(packageRoot(), ...parts);
}

function userCacheFolder(): string {
  if (process.platform === "win32") return process.env.LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
}

/** A file in kirafx's cache folder, which `KIRAFX_CACHE_DIR` moves. All that is there can be made again. */
export function cachePath(...parts: string[]): string {
  return join(process.env.KIRAFX_CACHE_DIR || join(userCacheFolder(), "kirafx"), ...parts);
}
