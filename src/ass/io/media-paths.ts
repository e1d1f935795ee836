import { isAbsolutePath } from "../../base/file-path.ts";
import { files } from "../../base/platform/files.ts";
import type { AssDocument } from "../../format/document.ts";

const PATH_HEADERS = ["Video File", "Audio File", "Audio URI", "Timecodes File", "VFR File", "Keyframes File"];
/** Aegisub's `?dummy:…`, `?video` and `dummy-audio:…`, and addresses. */
const NOT_A_PATH = /^\?|^[a-z][a-z\d+.-]+:/i;

/** The system follows `..` from where a folder really is, so links are resolved as far as the path exists. */
const realFolderOf = (file: string): string => files.realPath(files.folderOf(files.resolve(file)));

/** The headers whose relative paths must change when the file at `from` is saved as `to`, with their new values. */
export function movedMediaPaths(document: AssDocument, from: string, to: string): [string, string][] {
  const oldFolder = realFolderOf(from);
  const newFolder = realFolderOf(to);
  if (oldFolder === newFolder) return [];
  return PATH_HEADERS.flatMap((key): [string, string][] => {
    const path = document.header(key)?.replace(/^\?script[\\/]/, "");
    if (!path || NOT_A_PATH.test(path) || isAbsolutePath(path)) return [];
    const moved = files.relative(newFolder, files.resolve(oldFolder, path.replaceAll("\\", "/")));
    return [[key, moved]];
  });
}
