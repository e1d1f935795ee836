import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { KirafxError, show, type Warning } from "../../base/error.ts";
import { type FilePath, toPath } from "../../base/file-path.ts";
import { packagePath } from "../../base/paths.ts";
import { fileError } from "../../base/read-file.ts";
import { describeFaces } from "../sfnt/face-info.ts";
import { DiskFontFile, type FontFile } from "../sfnt/font-file.ts";
import type { Candidate, FontOrigin } from "./candidate.ts";
import { findFontFiles, namesIn } from "./walk.ts";

const filesUnder = (folders: readonly string[]): FontFile[] =>
  [...findFontFiles(folders).files].map(([path, { size }]) => new DiskFontFile(path, size));

function filesAt(file: FilePath): FontFile[] {
  const path = toPath(file, "The fonts option takes paths of font files and folders");
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? filesUnder([resolve(path)]) : [new DiskFontFile(resolve(path), stats.size)];
  } catch (cause) {
    throw fileError("read the font file or folder", path, cause);
  }
}

/** The files that the `fonts` option names. A path that does not exist is an error. */
export const optionFiles = (fonts: FilePath | readonly FilePath[] = []): FontFile[] => [fonts].flat().flatMap(filesAt);

/** The files in the `fonts` folder, in any case of letters, inside `folder`. */
export function besideFiles(folder: string): FontFile[] {
  const names = namesIn(resolve(folder)).filter((name) => name.toLowerCase() === "fonts");
  return filesUnder(names.map((name) => join(resolve(folder), name)));
}

export const bundledFiles = (): FontFile[] => filesUnder([packagePath("dist", "fonts")]);

/** The faces in a file. One that gives none is skipped with a warning. */
export function candidatesIn(file: FontFile, origin: FontOrigin, warn: (warning: Warning) => void): Candidate[] {
  let problem = `${file.path ?? `The attached font ${show(file.name)}`} is broken or is not a TrueType or OpenType font`;
  try {
    const faces = describeFaces(file);
    if (faces.length > 0) return faces.map((info) => ({ file, info, origin }));
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    problem = error.message;
  }
  warn({ code: "broken-font", message: `${problem}; it is skipped` });
  return [];
}
