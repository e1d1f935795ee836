import { crc32 } from "../../base/bytes.ts";
import { lazy } from "../../base/lazy.ts";
import { files } from "../../base/platform/files.ts";

const CHANGED = "it has changed since it was read";

/** The file that an `Ass` came from. It remembers what that held, so that a save cannot undo another program's. */
export class InputFile {
  /** Where it is, whatever the working folder becomes. */
  readonly path: string;
  #isUnchanged: () => boolean;

  /** `bytes` are its content, if we have read it. Else only its size and times can tell of a change. */
  constructor(path: string, bytes?: Uint8Array) {
    this.path = files.resolve(path);
    if (bytes)
      this.#isUnchanged = this.#holds(
        bytes.length,
        lazy(() => crc32(bytes)),
      );
    else {
      const stamp = files.stampOf(path);
      this.#isUnchanged = () => files.stampOf(this.path) === stamp;
    }
  }

  /** Writes over it through `path`, unless it has changed, and returns the number of bytes. */
  async overwrite(path: string, chunks: Iterable<Uint8Array>): Promise<number> {
    let checksum = 0;
    function* summed(): Generator<Uint8Array> {
      for (const chunk of chunks) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    }
    const size = await files.write(path, summed(), {
      objection: () => (this.#isUnchanged() ? undefined : CHANGED),
    });
    this.#isUnchanged = this.#holds(size, () => checksum);
    return size;
  }

  /** The content decides, since some disks keep times only to two seconds, and a save that changes nothing is no loss. */
  #holds(size: number, checksum: () => number): () => boolean {
    return () => {
      // One byte more tells of a file that has grown.
      const bytes = files.readPart(this.path, "subtitle file", 0, new Uint8Array(size + 1));
      return bytes.length === size && crc32(bytes) === checksum();
    };
  }
}
