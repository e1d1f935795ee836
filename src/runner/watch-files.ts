import { statSync } from "node:fs";

const INTERVAL = 50;

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
    return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
  } catch {
    return "absent";
  }
}

/**
 * Tells when any of a changing set of files is written, replaced, made or removed. It polls, because that
 * works alike for editors that save by renaming, links, folders that are replaced, and network drives.
 */
export class FileWatcher {
  #stamps = new Map<string, string>();
  readonly #timer: NodeJS.Timeout;

  constructor(onChange: (file: string) => void) {
    this.#timer = setInterval(() => {
      const changed = [...this.#stamps].filter(([file, stamp]) => stampOf(file) !== stamp).map(([file]) => file);
      for (const file of changed) this.#stamps.set(file, stampOf(file));
      if (changed.length > 0) onChange(changed[0]);
    }, INTERVAL);
  }

  /** Watches these files too, from how they are now. */
  add(files: Iterable<string>): void {
    for (const file of files) if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
  }

  /** Stops watching a file until it is added again. */
  forget(file: string): void {
    this.#stamps.delete(file);
  }

  /** Stops watching all but these. */
  keepOnly(files: Iterable<string>): void {
    const kept = new Set(files);
    this.#stamps = new Map([...this.#stamps].filter(([file]) => kept.has(file)));
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
