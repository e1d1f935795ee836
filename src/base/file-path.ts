import { fileURLToPath } from "node:url";
import { KirafxError, show } from "./error.ts";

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
  if (/^(?:https?:\/\/|data:)/i.test(name))
    throw new KirafxError(`${show(name)} is not a file. Save it and give its path`);
  if (typeof file === "string" && !name.startsWith("file:/")) return name;
  try {
    return fileURLToPath(name);
  } catch (cause) {
    throw new KirafxError(`${need}, and ${show(name)} names no file on this machine`, { cause });
  }
}
