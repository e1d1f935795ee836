import { chmodSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileError } from "./read-file.ts";

export type Chunk = string | Uint8Array;

const TEMPORARY = /^\.kirafx-(\d+)-\w+\.tmp$/;
const unfinished = new Set<string>();

/** A name for a temporary file in `folder`. A later save there removes the file if this process has died. */
export function temporaryPath(folder: string): string {
  return join(folder, `.kirafx-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Removes the temporary files of saves under way, for a process that is about to end. */
export function abandonWrites(): void {
  for (const file of unfinished) rmSync(file, { force: true });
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

/**
 * Has `fill` write a temporary file beside `path`, then puts it in place in one step, so that `path` holds
 * either all of the old content or all of the new. Missing folders are made; links and permissions are kept.
 */
export async function replaceFile(path: string, fill: (temporary: string) => Promise<void>): Promise<void> {
  let temporary: string | undefined;
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    // A rename would replace a device such as /dev/null, so those are written directly.
    if (old && !old.isFile()) return await fill(path);
    const target = old ? realpathSync(path) : resolve(path);
    mkdirSync(dirname(target), { recursive: true });
    sweep(dirname(target));
    temporary = temporaryPath(dirname(target));
    if (unfinished.size === 0) process.once("exit", abandonWrites);
    unfinished.add(temporary);
    await fill(temporary);
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  } catch (cause) {
    if (temporary !== undefined && existsSync(temporary)) rmSync(temporary);
    throw fileError("write the file", path, cause);
  } finally {
    if (temporary !== undefined) unfinished.delete(temporary);
    if (unfinished.size === 0) process.off("exit", abandonWrites);
  }
}

/** Writes `content` whole or not at all, and returns its size in bytes. */
export async function writeFileAtomic(path: string, content: Chunk | Iterable<Chunk>): Promise<number> {
  let size = 0;
  await replaceFile(path, async (temporary) => {
    const file = await open(temporary, "w");
    try {
      for (const chunk of typeof content === "string" || content instanceof Uint8Array ? [content] : content) {
        const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
        for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done)).bytesWritten;
        size += bytes.length;
      }
      if (temporary !== path) await file.datasync();
    } finally {
      await file.close();
    }
  });
  return size;
}

/** Whether two paths name one existing file, through links and on disks that ignore case too. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
  if (first.ino === 0n) return realpathSync.native(a) === realpathSync.native(b);
  return first.ino === second.ino && first.dev === second.dev;
}
