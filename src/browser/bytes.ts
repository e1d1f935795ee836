import type { NativeBytes } from "../base/platform/bytes.ts";

/** How many arguments a call can safely be given. */
const MOST_ARGUMENTS = 8192;
/** Validity is tested in pieces of this size, since a large file's text is longer than a string may be. */
const PIECE_SIZE = 1 << 24;
const CRC_POLYNOMIAL = 0xedb88320;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;
let crcTable: Int32Array | undefined;

/** TextDecoder refuses shared memory. */
const unshared = (bytes: Uint8Array): Uint8Array =>
  bytes.buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes);

function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

function writeUtf8(bytes: Uint8Array, text: string, at: number): number {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, bytes.subarray(at)).written;
}

function decodeUtf8(bytes: Uint8Array, start?: number, end?: number): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(unshared(bytes.subarray(start, end)));
}

function isUtf8(bytes: Uint8Array): boolean {
  const strict = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      const end = at + PIECE_SIZE;
      strict.decode(unshared(bytes.subarray(at, end)), { stream: end < bytes.length });
    }
    return true;
  } catch {
    return false;
  }
}

function decodeLatin1(bytes: Uint8Array, start?: number, end?: number): string {
  const part = bytes.subarray(start, end);
  let text = "";
  for (let at = 0; at < part.length; at += MOST_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, undefined, part.subarray(at, at + MOST_ARGUMENTS));
  }
  return text;
}

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
}

function crc32(bytes: Uint8Array, previous = 0): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte));
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export const nativeBytes: NativeBytes = {
  asNativeBytes: (bytes) => bytes,
  allocateBytes: (size) => new Uint8Array(size),
  concatBytes,
  equalBytes,
  indexOfByte: (bytes, byte, from) => bytes.indexOf(byte, from),
  encodeUtf8,
  writeUtf8,
  utf8Length: (text) => encodeUtf8(text).length,
  decodeUtf8,
  isUtf8,
  decodeLatin1,
  crc32,
};
