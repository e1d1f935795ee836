import { allocateBytes, copyBytes, writeUtf8 } from "../../base/bytes.ts";
import { checkLimit } from "../../base/limits.ts";
import { files, type Scratch } from "../../base/platform/files.ts";

const BLOCK = 1 << 20;
const BLOCKS_IN_MEMORY = 32;

/** The lines written so far. Past 32 MB they go to a disk if there is one, so any output takes the same memory. */
export class Spool implements Iterable<Uint8Array> {
  #block = allocateBytes(0);
  #used = 0;
  /** The bytes in the blocks that are full. */
  #size = 0;
  /** The last line's start, and where its bytes are in the block: copying them is quicker than encoding. */
  #head: string | undefined;
  #headStart = 0;
  #headSize = 0;
  readonly #held: Uint8Array[] = [];
  /** The blocks that come after those held. */
  #spilled: Scratch | undefined;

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
      this.#headSize = writeUtf8(block, head, start);
    }
    let end = start + this.#headSize;
    end += writeUtf8(block, text, end);
    for (let i = 0; i < ending.length; i++) block[end++] = ending.charCodeAt(i);
    this.#used = end;
  }

  /** The bytes in pieces, each of whole lines. */
  *[Symbol.iterator](): Generator<Uint8Array> {
    const last = copyBytes(this.#block.subarray(0, this.#used));
    yield* this.#held;
    yield* this.#spilled ?? [];
    yield last;
  }

  #nextBlock(size: number): void {
    checkLimit("outputSize", this.#size + this.#used, "Bytes of lines written");
    const isFree = this.#used === 0 || this.#putAway(this.#block.subarray(0, this.#used));
    if (!isFree || size > this.#block.length) this.#block = allocateBytes(Math.max(BLOCK, size));
    this.#size += this.#used;
    this.#used = 0;
    this.#head = undefined;
  }

  /** Stores a full block, and says whether its memory can be used again. */
  #putAway(block: Uint8Array): boolean {
    if (this.#held.length >= BLOCKS_IN_MEMORY) this.#spilled ??= files.openScratch("lines written so far");
    if (this.#spilled) this.#spilled.add(block);
    else this.#held.push(block);
    return this.#spilled !== undefined;
  }
}
