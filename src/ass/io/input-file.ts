import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { crc32 } from "node:zlib";
import { lazy } from "../../base/lazy.ts";
import { stampOf } from "../../base/read-file.ts";
import { writeFileAtomic } from "../../base/write-file.ts";

const CHANGED = "it has changed since it was read";

/** The file that an `Ass` came from. It remembers what that held, so that a save cannot undo another program's. */
export class InputFile {
  /** Where it is, whatever the working folder becomes. */
  readonly path: string;
  #isUnchanged: () => boolean;

  /** `bytes` are its content, if we have read it. Else only its size and times can tell of a change. */
  constructor(path: string, bytes?: Uint8Array) {
    this.path = resolve(path);
    if (bytes)
      this.#isUnchanged = this.#holds(
        bytes.length,
        lazy(() => crc32(bytes)),
      );
    else {
      const stamp = stampOf(path);
      this.#isUnchanged = () => stampOf(this.path) === stamp;
    }
  }

  /** Writes over it through `path`, unless it has changed, and returns the number of bytes. */
  async overwrite(path: string, chunks: Iterable<Uint8Array>): Promise<number> {
    let checksum = 0;
    function* summed(): Generator<Uint8Array> {
      for (const chunk of chunks) {
        if (chunk.length > 0) checksum = crc32(chunk, checksum);
        yield chunk;
      }
    }
    const size = await writeFileAtomic(path, summed(), {
      objection: () => (this.#isUnchanged() ? undefined : CHANGED),
    });
    this.#isUnchanged = this.#holds(size, () => checksum);
    return size;
  }

  /** The content decides, since some disks keep times only to two seconds, and a save that changes nothing is no loss. */
  #holds(size: number, checksum: () => number): () => boolean {
    return () => {
      const bytes = readFileSync(this.path);
      return bytes.length === size && crc32(bytes) === checksum();
    };
  }
}
