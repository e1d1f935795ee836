import { Buffer, isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import type { NativeBytes } from "../base/platform/bytes.ts";

/** The same memory as a `Buffer`. */
export const asBuffer = (bytes: Uint8Array): Buffer =>
  bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const nativeBytes: NativeBytes = {
  asNativeBytes: asBuffer,
  allocateBytes: (size) => Buffer.allocUnsafe(size),
  concatBytes: (pieces) => Buffer.concat(pieces),
  equalBytes: (a, b) => a.length === b.length && Buffer.compare(a, b) === 0,
  indexOfByte: (bytes, byte, from) => asBuffer(bytes).indexOf(byte, from),
  encodeUtf8: (text) => Buffer.from(text),
  writeUtf8: (bytes, text, at) => asBuffer(bytes).write(text, at),
  utf8Length: (text) => Buffer.byteLength(text),
  // UTF-8 is the default, and naming it costs a look-up for every line of a file.
  decodeUtf8: (bytes, start, end) => asBuffer(bytes).toString(undefined, start, end),
  isUtf8,
  decodeLatin1: (bytes, start, end) => asBuffer(bytes).toString("latin1", start, end),
  // Given no memory at all, zlib answers with the checksum to start from, whatever came before.
  crc32: (bytes, previous = 0) => (bytes.length === 0 ? previous : crc32(bytes, previous)),
};
