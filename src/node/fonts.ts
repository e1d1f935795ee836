import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { FontProvider } from "../base/platform/fonts.ts";
import { DiskFontFile, type FontFile } from "../font/sfnt/font-file.ts";
import { fileError } from "./disk/read.ts";
import { SystemFonts } from "./font-search/system.ts";
import { findFontFiles, namesIn } from "./font-search/walk.ts";

const filesUnder = (folders: readonly string[]): FontFile[] =>
  [...findFontFiles(folders).files].map(([path, { size }]) => new DiskFontFile(path, size));

export const fontProvider: FontProvider = {
  filesAt(path) {
    try {
      const stats = statSync(path);
      return stats.isDirectory() ? filesUnder([resolve(path)]) : [new DiskFontFile(resolve(path), stats.size)];
    } catch (cause) {
      throw fileError("read the font file or folder", path, cause);
    }
  },
  filesBeside(folder) {
    const names = namesIn(resolve(folder)).filter((name) => name.toLowerCase() === "fonts");
    return filesUnder(names.map((name) => join(resolve(folder), name)));
  },
  installed: () => (process.env.KIRAFX_SYSTEM_FONTS === "0" ? undefined : new SystemFonts()),
  remedy:
    'Install it, put it in a "fonts" folder beside the subtitle file, or name its file with --fonts or the fonts option',
};
