import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Reads up to 16 bytes at a place in a file; past its end they are 0. */
type Peek = (position: number) => Buffer;

/** The length of the mp4 box that starts a buffer. */
function boxLength(head: Buffer): number {
  const length = head.readUInt32BE(0);
  return length === 1 ? Number(head.readBigUInt64BE(8)) : length;
}

/** The length of the top-level Matroska element that starts a buffer. One that was never closed claims to be endless. */
function elementLength(head: Buffer): number {
  const ID_LENGTH = 4;
  // The leading zeros of a size's first byte say how many more bytes it has.
  const sizeLength = Math.min(8, Math.clz32(head[ID_LENGTH]) - 23);
  let size = head[ID_LENGTH] & (0xff >> sizeLength);
  for (let i = 1; i < sizeLength; i++) size = size * 256 + head[ID_LENGTH + i];
  return ID_LENGTH + sizeLength + size;
}

/** The head of the part that ends just where the file does, if one does. */
function lastPart(peek: Peek, size: number, lengthOf: (head: Buffer) => number): Buffer | undefined {
  for (let position = 0; position < size; ) {
    const head = peek(position);
    const length = lengthOf(head);
    if (length < 8) return undefined;
    position += length;
    if (position === size) return head;
  }
  return undefined;
}

const SEGMENT_ID = 0x18538067;

/** Whether an mp4, mkv or webm file is just as long as its parts say, as it is only if it was written to its end. */
export function isWholeContainer(path: string): boolean {
  const file = openSync(path, "r");
  try {
    const peek: Peek = (position) => {
      const head = Buffer.alloc(16);
      readSync(file, head, 0, head.length, position);
      return head;
    };
    const { size } = fstatSync(file);
    const boxName = (head: Buffer | undefined): string | undefined => head?.toString("latin1", 4, 8);
    // Our mp4s have their index first, so in both formats the frames come last.
    if (boxName(peek(0)) === "ftyp") return boxName(lastPart(peek, size, boxLength)) === "mdat";
    return lastPart(peek, size, elementLength)?.readUInt32BE(0) === SEGMENT_ID;
  } finally {
    closeSync(file);
  }
}
