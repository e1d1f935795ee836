import { asBytes } from "./bytes.ts";
import { KirafxError, show } from "./error.ts";
import { files } from "./platform/files.ts";

/**
 * A path from the working folder, or a `file:` URL, which can name a file beside the script.
 * @example
 * const io = await Ass.load(new URL("song.ass", import.meta.url));
 */
export type FilePath = string | { readonly href: string };

/** The path that `file` stands for. `need` begins the error if it is none: "Ass.load needs a file's path". */
export function toPath(file: FilePath, need: string): string {
  const name: unknown = typeof file === "string" ? file : file?.href;
  if (typeof name !== "string" || name === "") throw new KirafxError(`${need}, not ${show(file)}`);
  return files.pathOf(name, typeof file !== "string", need);
}

/** The bytes that were given, or those of the file that was named, with its path. `kind` names the file in errors. */
export function readSource(
  source: FilePath | Uint8Array | ArrayBuffer,
  need: string,
  kind: string,
): { readonly bytes: Uint8Array; readonly path?: string } {
  const given = asBytes(source);
  if (given instanceof Uint8Array) return { bytes: given };
  const path = toPath(given, need);
  return { bytes: files.read(path, kind), path };
}

// Subtitle files hold paths from other computers, so these read a path of any system.

/** The last part of a path. */
export function fileNameOf(path: string): string {
  const parts = path.replace(/^[a-z]:/i, "").split(/[\\/]/);
  return parts.findLast((part) => part !== "") ?? "";
}

/** A file name's ending with its dot, or "" if it has none. */
export function extensionOf(path: string): string {
  const name = fileNameOf(path);
  const dot = name.lastIndexOf(".");
  return dot > 0 && name !== ".." ? name.slice(dot) : "";
}

/** Whether a path starts from the top of a disk. */
export const isAbsolutePath = (path: string): boolean => /^(?:[a-z]:)?[\\/]/i.test(path);
