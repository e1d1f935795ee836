import { nativeBytes as implementation } from "#platform/bytes";

/**
 * The work on bytes that a platform does far faster than a loop in JavaScript. Use it through `base/bytes.ts`.
 * Every function takes any `Uint8Array`. The bytes that one returns are a `Buffer` under Node.
 */
export interface NativeBytes {
  /** The same memory as the platform's own kind of bytes, for libraries and users that expect a `Buffer` of Node. */
  asNativeBytes(bytes: Uint8Array): Uint8Array;
  /** Room for `size` bytes. It may hold anything, so write each byte before reading it. */
  allocateBytes(size: number): Uint8Array;
  /** The pieces one after another, always in new memory. */
  concatBytes(pieces: readonly Uint8Array[]): Uint8Array;
  /** Whether both hold the same bytes. */
  equalBytes(a: Uint8Array, b: Uint8Array): boolean;
  /** The first place of `byte` at or after `from`, or -1. */
  indexOfByte(bytes: Uint8Array, byte: number, from?: number): number;
  /** Text in UTF-8. A lone surrogate becomes U+FFFD. */
  encodeUtf8(text: string): Uint8Array;
  /** Writes as many whole characters as fit at `at`, and returns the bytes written. Three a code unit always suffice. */
  writeUtf8(bytes: Uint8Array, text: string, at: number): number;
  /** How many bytes `encodeUtf8` would give. */
  utf8Length(text: string): number;
  /** The text from `start` up to `end`. A BOM stays, and invalid bytes become U+FFFD. */
  decodeUtf8(bytes: Uint8Array, start?: number, end?: number): string;
  /** Whether the bytes are valid UTF-8. */
  isUtf8(bytes: Uint8Array): boolean;
  /** One character a byte, U+0000 to U+00FF, from `start` up to `end`. TextDecoder's "latin1" is windows-1252. */
  decodeLatin1(bytes: Uint8Array, start?: number, end?: number): string;
  /** The checksum of zip and PNG. Give the checksum of the bytes before these as `previous` to carry on from it. */
  crc32(bytes: Uint8Array, previous?: number): number;
}

export const nativeBytes: NativeBytes = implementation;
