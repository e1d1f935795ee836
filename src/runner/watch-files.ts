import { stampOf } from "../node/disk/read.ts";
import { FolderEvents } from "./folder-events.ts";

const INTERVAL = 50;

interface Watched {
  stamp: string;
  readonly events?: FolderEvents;
}

/**
 * Tells when any of a changing set of files is written, replaced, made or removed. It polls, because that
 * works alike for editors that save by renaming, links, folders that are replaced, and network drives.
 *
 * On Windows a look at a file opens it, and an editor cannot rename its save onto a file that is open. So with
 * `looksBlock`, a file is looked at only after its folder has reported a change to it.
 */
export class FileWatcher {
  readonly #files = new Map<string, Watched>();
  readonly #looksBlock: boolean;
  readonly #timer: NodeJS.Timeout;

  constructor(onChange: (file: string) => void, looksBlock = process.platform === "win32") {
    this.#looksBlock = looksBlock;
    this.#timer = setInterval(() => {
      const [first] = this.#takeChanges();
      if (first !== undefined) onChange(first);
    }, INTERVAL);
  }

  /** Watches these files too, from how they are now. */
  add(files: Iterable<string>): void {
    for (const file of files) {
      if (this.#files.has(file)) continue;
      const events = this.#looksBlock ? new FolderEvents(file) : undefined;
      this.#files.set(file, { events, stamp: stampOf(file) });
    }
  }

  /** Stops watching a file until it is added again. */
  forget(file: string): void {
    this.#files.get(file)?.events?.close();
    this.#files.delete(file);
  }

  /** Stops watching all but these. */
  keepOnly(files: Iterable<string>): void {
    const kept = new Set(files);
    for (const file of [...this.#files.keys()]) if (!kept.has(file)) this.forget(file);
  }

  close(): void {
    clearInterval(this.#timer);
    this.keepOnly([]);
  }

  #takeChanges(): string[] {
    const changed: string[] = [];
    for (const [file, watched] of this.#files) {
      if (watched.events && !watched.events.isDue()) continue;
      const stamp = stampOf(file);
      if (stamp !== watched.stamp) changed.push(file);
      watched.stamp = stamp;
    }
    return changed;
  }
}
