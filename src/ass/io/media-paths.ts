import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep, win32 } from "node:path";
import type { AssDocument } from "../../format/document.ts";

const PATH_HEADERS = ["Video File", "Audio File", "Audio URI", "Timecodes File", "VFR File", "Keyframes File"];
/** Aegisub's `?dummy:…`, `?video` and `dummy-audio:…`, and addresses. */
const NOT_A_PATH = /^\?|^[a-z][a-z\d+.-]+:/i;

/** The system follows `..` from where a folder really is, so links are resolved as far as the path exists. */
function realFolder(folder: string): string {
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder));
}

/** The headers whose relative paths must change when the file at `from` is saved as `to`, with their new values. */
export function movedMediaPaths(document: AssDocument, from: string, to: string): [string, string][] {
  const [oldFolder, newFolder] = [from, to].map((file) => realFolder(dirname(resolve(file))));
  if (oldFolder === newFolder) return [];
  return PATH_HEADERS.flatMap((key): [string, string][] => {
    const path = document.header(key)?.replace(/^\?script[\\/]/, "");
    if (!path || NOT_A_PATH.test(path) || win32.isAbsolute(path)) return [];
    const moved = relative(newFolder, resolve(oldFolder, path.replaceAll("\\", "/")));
    return [[key, moved.split(sep).join("/")]];
  });
}
