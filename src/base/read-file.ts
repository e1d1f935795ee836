import { readFileSync, statSync } from "node:fs";
import { KirafxError } from "./error.ts";
import { whenUnlockedSync } from "./file-locks.ts";
import { checkLimit } from "./limits.ts";

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "a part of the path is a file, not a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  ENAMETOOLONG: "the name is too long",
};

/** A value that changes whenever a file is written, replaced, made or removed. */
export function stampOf(file: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return "absent";
  }
}

/** A failed system call in plain words: `song.ass: cannot read it: no such file or folder`. */
export function fileError(action: string, file: string, cause: unknown): KirafxError {
  if (cause instanceof KirafxError) return cause;
  const { code, message } = cause as NodeJS.ErrnoException;
  return new KirafxError(`cannot ${action}: ${REASONS[code ?? ""] ?? message}`, { file, cause });
}

/** The bytes of a user's file, within the `fileSize` limit. `kind` names it in errors: "subtitle file". */
export function readInputFile(file: string, kind: string): Buffer {
  try {
    checkLimit("fileSize", statSync(file).size, `Bytes in the ${kind}`, { file });
    return whenUnlockedSync(() => readFileSync(file), ["EBUSY"]);
  } catch (cause) {
    throw fileError(`read the ${kind}`, file, cause);
  }
}
