// Bytes in the core are plain `Uint8Array`s, though under Node many are `Buffer`s at run time. The two differ in
// `slice`, `toString` and `indexOf`, so call none of those on bytes: use `subarray` and the functions here.
import { nativeBytes } from "./platform/bytes.ts";

export const {
  allocateBytes,
  asNativeBytes,
  concatBytes,
  crc32,
  decodeLatin1,
  decodeUtf8,
  encodeUtf8,
  equalBytes,
  indexOfByte,
  isUtf8,
  utf8Length,
  writeUtf8,
} = nativeBytes;

/** How many bytes U+FEFF takes in UTF-8. */
export const UTF8_BOM_SIZE = 3;

/** Which byte of a number comes first: the low one, or the high one. */
export type ByteOrder = "little-endian" | "big-endian";

/** The same bytes in new memory. A `Buffer`'s `slice` does not copy. */
export const copyBytes = (bytes: Uint8Array): Uint8Array => concatBytes([bytes]);

/** The same memory, for reading and writing numbers. Going past its end throws a `RangeError`. */
export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The memory of any view, as bytes. */
export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** An `ArrayBuffer`, which is what a page's `fetch` gives, as bytes. Anything else stays as it is. */
export const asBytes = <T>(value: T | ArrayBuffer): T | Uint8Array =>
  value instanceof ArrayBuffer ? new Uint8Array(value) : value;

/** The first place at or after `from` where all of `pattern`, which is not empty, stands; or -1. */
export function indexOfBytes(bytes: Uint8Array, pattern: ArrayLike<number>, from = 0): number {
  const haystack = asNativeBytes(bytes);
  for (let at = indexOfByte(haystack, pattern[0], from); at >= 0; at = indexOfByte(haystack, pattern[0], at + 1)) {
    let matched = 1;
    while (matched < pattern.length && bytes[at + matched] === pattern[matched]) matched++;
    if (matched === pattern.length) return at;
  }
  return -1;
}

/** One byte a character: the low byte of its code. */
export function encodeLatin1(text: string): Uint8Array {
  const bytes = allocateBytes(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Two bytes a code unit, with no BOM added. Lone surrogates stay. */
export function encodeUtf16(text: string, order: ByteOrder): Uint8Array {
  const bytes = allocateBytes(2 * text.length);
  const view = viewOf(bytes);
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), order === "little-endian");
  return bytes;
}

/** One code unit for each two bytes. A BOM and lone surrogates stay, and an odd last byte is dropped. */
export function decodeUtf16(bytes: Uint8Array, order: ByteOrder): string {
  const low = order === "little-endian" ? 0 : 1;
  const high = 1 - low;
  let text = "";
  for (let at = 0; at + 1 < bytes.length; at += 2)
    text += String.fromCharCode(bytes[at + low] | (bytes[at + high] << 8));
  return text;
}

/** Bytes as two lower-case hexadecimal digits each. */
export const bytesToHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** The bytes that pairs of hexadecimal digits stand for, up to the first pair that is something else. */
export function hexToBytes(hex: string): Uint8Array {
  const firstOther = hex.search(/[^\da-f]/i);
  const bytes = allocateBytes((firstOther < 0 ? hex.length : firstOther) >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}
