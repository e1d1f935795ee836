import { closeSync, openSync, readFileSync, readSync, type Stats, statSync } from "node:fs";
import { KirafxError } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { whenUnlockedSync } from "./locks.ts";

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

/** A file's or folder's details, or undefined if it cannot be reached. */
export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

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

/** Fills `into` from `offset` on, and gives the part that was filled before the file ended. */
export function readFilePart(file: string, kind: string, offset: number, into: Uint8Array): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    let done = 0;
    for (let got = 1; got > 0 && done < into.length; done += got) {
      got = readSync(descriptor, into, done, into.length - done, offset + done);
    }
    return into.subarray(0, done);
  } catch (cause) {
    throw fileError(`read the ${kind}`, file, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
