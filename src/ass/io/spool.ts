import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { checkLimit } from "../../base/limits.ts";
import { fileError } from "../../base/read-file.ts";
import { temporaryPath } from "../../base/write-file.ts";

const BLOCK = 1 << 20;
const BLOCKS_IN_MEMORY = 32;

const openFiles = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** The lines written so far. Past 32 MB they go to a temporary file, so output of any size takes the same memory. */
export class Spool implements Iterable<Uint8Array> {
  #block = Buffer.alloc(0);
  #used = 0;
  /** The bytes in the blocks that are full. */
  #size = 0;
  /** The last line's start, and where its bytes are in the block: copying them is quicker than encoding. */
  #head: string | undefined;
  #headStart = 0;
  #headSize = 0;
  readonly #held: Buffer[] = [];
  /** The sizes of the blocks in the temporary file, which come after those held. */
  readonly #spilled: number[] = [];
  #spilledSize = 0;
  #descriptor: number | undefined;

  /** Adds a line. It is encoded at once, so that its string dies young and costs the garbage collector nothing. */
  add(head: string, text: string, ending: string): void {
    const most = 3 * (head.length + text.length) + ending.length;
    if (this.#used + most > this.#block.length) this.#nextBlock(most);
    const block = this.#block;
    const start = this.#used;
    if (head === this.#head) block.copyWithin(start, this.#headStart, this.#headStart + this.#headSize);
    else {
      this.#head = head;
      this.#headStart = start;
      this.#headSize = block.write(head, start);
    }
    let end = start + this.#headSize;
    end += block.write(text, end);
    for (let i = 0; i < ending.length; i++) block[end++] = ending.charCodeAt(i);
    this.#used = end;
  }

  /** The bytes in pieces, each of whole lines. */
  *[Symbol.iterator](): Generator<Uint8Array> {
    const last = Buffer.from(this.#block.subarray(0, this.#used));
    yield* this.#held;
    let position = 0;
    for (const size of this.#spilled) {
      const block = Buffer.allocUnsafe(size);
      for (let done = 0; done < size; ) done += readSync(this.#file(), block, done, size - done, position + done);
      position += size;
      yield block;
    }
    yield last;
  }

  #nextBlock(size: number): void {
    checkLimit("outputSize", this.#size + this.#used, "Bytes of lines written");
    const isFree = this.#used === 0 || this.#putAway(this.#block.subarray(0, this.#used));
    if (!isFree || size > this.#block.length) this.#block = Buffer.allocUnsafe(Math.max(BLOCK, size));
    this.#size += this.#used;
    this.#used = 0;
    this.#head = undefined;
  }

  /** Stores a full block, and says whether its memory can be used again. */
  #putAway(block: Buffer): boolean {
    if (this.#held.length < BLOCKS_IN_MEMORY) {
      this.#held.push(block);
      return false;
    }
    try {
      for (let done = 0; done < block.length; ) {
        done += writeSync(this.#file(), block, done, block.length - done, this.#spilledSize + done);
      }
    } catch (cause) {
      throw fileError("keep the lines written so far in the temporary folder", tmpdir(), cause);
    }
    this.#spilled.push(block.length);
    this.#spilledSize += block.length;
    return true;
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
