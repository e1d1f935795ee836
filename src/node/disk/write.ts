import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { KirafxError } from "../../base/error.ts";
import type { Content, ReplaceOptions } from "../../base/platform/files.ts";
import { onInterrupt } from "../interrupts.ts";
import { isLockError, whenUnlocked, whenUnlockedSync } from "./locks.ts";
import { fileError } from "./read.ts";

const TEMPORARY = /^\.kirafx-(\d+)-\w+\.tmp$/;

/** A name for a temporary file in `folder`. A later save there removes the file if this process has died. */
export function temporaryPath(folder: string): string {
  return join(folder, `.kirafx-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

function discard(temporary: string): void {
  try {
    whenUnlockedSync(() => rmSync(temporary, { force: true }), ["EBUSY", "EPERM"]);
  } catch {
    // The next save in its folder removes it.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = TEMPORARY.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // Litter that cannot be listed or removed is no reason to fail a save.
  }
}

/** Refuses a file that is marked read-only. A rename would replace it all the same, and so may an administrator. */
export function checkWritable(path: string): void {
  if (!existsSync(path) || !statSync(path).isFile()) return;
  let isProtected = (statSync(path).mode & 0o222) === 0;
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    isProtected ||= isLockError(error);
  }
  if (!isProtected) return;
  throw new KirafxError("it is write-protected. Make it writable, or choose another name", { file: path });
}

/** Moves a finished file to a free name beside `path`, such as `song.unsaved.ass`, and gives the error that says so. */
async function keepAside(temporary: string, path: string, reason: string): Promise<KirafxError> {
  const ending = extname(path);
  const stem = path.slice(0, path.length - ending.length);
  let aside = `${stem}.unsaved${ending}`;
  for (let n = 2; existsSync(aside); n++) aside = `${stem}.unsaved-${n}${ending}`;
  await whenUnlocked(() => renameSync(temporary, aside));
  return new KirafxError(`${reason}, so it was not replaced. The result is in ${aside}`, { file: path });
}

/** Renames `temporary` to `target`, and gives the reason if that must not or cannot be done. */
async function putInPlace(temporary: string, target: string, options: ReplaceOptions): Promise<string | undefined> {
  try {
    return await whenUnlocked(() => {
      const objection = options.objection?.();
      if (objection === undefined) renameSync(temporary, target);
      return objection;
    });
  } catch (error) {
    if (options.isCostly && isLockError(error)) return "another program has it open";
    throw error;
  }
}

/** Waits until a file is on the disk. A full disk or a network share may report a failed write only now. */
async function flush(path: string): Promise<void> {
  const file = await open(path, "r+");
  try {
    await file.datasync();
  } finally {
    await file.close();
  }
}

/**
 * Has `fill` write a temporary file beside `path`, then puts it in place in one step, so that `path` holds
 * either all of the old content or all of the new. Missing folders are made; links and permissions are kept.
 */
export async function replaceFile(
  path: string,
  fill: (temporary: string) => Promise<void>,
  options: ReplaceOptions = {},
): Promise<void> {
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    // A rename would replace a device such as /dev/null, so those are written directly.
    if (old && !old.isFile()) return await fill(path);
    checkWritable(path);
    const target = old ? realpathSync(path) : resolve(path);
    mkdirSync(dirname(target), { recursive: true });
    sweep(dirname(target));
    const temporary = temporaryPath(dirname(target));
    const release = onInterrupt(() => discard(temporary));
    try {
      // Made at once, so that it cannot appear after an interrupt has cleaned up.
      closeSync(openSync(temporary, "wx"));
      await fill(temporary);
      await flush(temporary);
      if (old) chmodSync(temporary, old.mode);
      const refusal = await putInPlace(temporary, target, options);
      if (refusal !== undefined) throw await keepAside(temporary, path, refusal);
    } finally {
      discard(temporary);
      release();
    }
  } catch (cause) {
    throw fileError("write the file", path, cause);
  }
}

/** Writes `content` whole or not at all, and returns its size in bytes. */
export async function writeFileAtomic(path: string, content: Content, options?: ReplaceOptions): Promise<number> {
  const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  let size = 0;
  async function fill(temporary: string): Promise<void> {
    const file = await open(temporary, temporary === path ? "w" : "r+");
    try {
      for await (const chunk of chunks) {
        const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done)).bytesWritten;
        size += bytes.length;
      }
    } finally {
      await file.close();
    }
  }
  await replaceFile(path, fill, options);
  return size;
}

/** Whether two paths name one existing file, through links and on disks that ignore case too. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const first = statSync(a, { bigint: true });
  const second = statSync(b, { bigint: true });
  if (first.ino === 0n) return realpathSync.native(a) === realpathSync.native(b);
  return first.ino === second.ino && first.dev === second.dev;
}
