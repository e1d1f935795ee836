import { existsSync, type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import { basename, dirname } from "node:path";

/** Tells a folder from another that has taken its name. Looking at a folder gets in no program's way. */
function identityOf(folder: string): string {
  try {
    const { ino, birthtimeNs } = statSync(folder, { bigint: true });
    return `${ino} ${birthtimeNs}`;
  } catch {
    return "absent";
  }
}

/** An editor's save takes several steps. A file is left alone until there has been no word of it for this many ms. */
const QUIET = 25;

/** What the system reports of one file, from the folder that holds it. The file itself is not opened. */
export class FolderEvents {
  readonly #file: string;
  #folder = "";
  #watchers: FSWatcher[] = [];
  #heardAt: number | undefined;

  constructor(file: string) {
    this.#file = file;
    this.#listen();
  }

  /** Whether the file may have changed since this last said so. Where the system reports nothing, it always may. */
  isDue(): boolean {
    if (identityOf(dirname(this.#file)) !== this.#folder) {
      this.#listen();
      return true;
    }
    if (this.#watchers.length === 0) return true;
    if (this.#heardAt === undefined || performance.now() - this.#heardAt < QUIET) return false;
    this.#heardAt = undefined;
    return true;
  }

  close(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #listen(): void {
    this.close();
    this.#folder = identityOf(dirname(this.#file));
    try {
      // The system reports long names, so a short one such as SONG~1.ASS is spelt out. A link is followed too.
      const real = existsSync(this.#file) ? realpathSync.native(this.#file) : this.#file;
      for (const path of new Set([this.#file, real])) this.#watchers.push(this.#watch(path));
    } catch {
      // The folder is not there yet, or is on a drive that reports nothing.
      this.close();
    }
  }

  #watch(path: string): FSWatcher {
    const name = basename(path).toLowerCase();
    const watcher = watch(realpathSync.native(dirname(path)), (_, changed) => {
      // No name means that there were too many changes to list.
      if (changed === null || changed.toLowerCase() === name) this.#heardAt = performance.now();
    });
    return watcher.on("error", () => this.close());
  }
}
