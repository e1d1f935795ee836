import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import type { Scratch } from "../../base/platform/files.ts";
import { fileError } from "./read.ts";
import { temporaryPath } from "./write.ts";

const openFiles = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** Blocks of bytes in a temporary file, which is made when the first is added. */
export class ScratchFile implements Scratch {
  readonly #kind: string;
  readonly #blockSizes: number[] = [];
  #size = 0;
  #descriptor: number | undefined;

  constructor(kind: string) {
    this.#kind = kind;
  }

  add(block: Uint8Array): void {
    try {
      for (let done = 0; done < block.length; ) {
        done += writeSync(this.#file(), block, done, block.length - done, this.#size + done);
      }
    } catch (cause) {
      throw fileError(`keep the ${this.#kind} in the temporary folder`, tmpdir(), cause);
    }
    this.#blockSizes.push(block.length);
    this.#size += block.length;
  }

  *[Symbol.iterator](): Generator<Uint8Array> {
    let position = 0;
    for (const size of this.#blockSizes) {
      const block = Buffer.allocUnsafe(size);
      for (let done = 0; done < size; ) done += readSync(this.#file(), block, done, size - done, position + done);
      position += size;
      yield block;
    }
  }

  #file(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    const path = temporaryPath(tmpdir());
    this.#descriptor = openSync(path, "wx+", 0o600);
    // Without a name the file goes when the process does, however it ends. Node opens files so that Windows allows this.
    rmSync(path);
    openFiles.register(this, this.#descriptor);
    return this.#descriptor;
  }
}
