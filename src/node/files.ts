import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { KirafxError, show } from "../base/error.ts";
import type { Files } from "../base/platform/files.ts";
import { readFilePart, readInputFile, stampOf, tryStat } from "./disk/read.ts";
import { ScratchFile } from "./disk/scratch.ts";
import { checkWritable, isSameFile, replaceFile, writeFileAtomic } from "./disk/write.ts";

function pathOf(name: string, isUrl: boolean, need: string): string {
  if (/^(?:https?:\/\/|data:)/i.test(name))
    throw new KirafxError(`${show(name)} is not a file. Save it and give its path`);
  if (!isUrl && !name.startsWith("file:/")) return name;
  try {
    return fileURLToPath(name);
  } catch (cause) {
    throw new KirafxError(`${need}, and ${show(name)} names no file on this machine`, { cause });
  }
}

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function sizeOf(path: string): number | undefined {
  const stats = tryStat(path);
  return stats?.isFile() ? stats.size : undefined;
}

function checkExists(file: string, purpose: string): void {
  if (sizeOf(file) === undefined) throw new KirafxError(`no such file, for ${purpose}`, { file });
}

export const files: Files = {
  pathOf,
  resolve,
  folderOf: dirname,
  realPath: (path) => realPath(resolve(path)),
  relative: (folder, path) => relative(folder, path).replaceAll(sep, "/"),
  sizeOf,
  stampOf,
  isSame: isSameFile,
  checkExists,
  read: readInputFile,
  readPart: readFilePart,
  checkWritable,
  write: writeFileAtomic,
  replace: replaceFile,
  openScratch: (kind) => new ScratchFile(kind),
};
