import { decodeLatin1, indexOfBytes, viewOf } from "../../base/bytes.ts";

/** What an image file says of itself before it is decoded. */
export interface ImageHeader {
  readonly width: number;
  readonly height: number;
}

interface ImageFormat {
  readonly name: string;
  /** Matches the first bytes, read as Latin-1. */
  readonly signature: RegExp;
  /** Throws a `RangeError` if the file ends too soon: the decoder would leave the rest clear and say nothing. */
  read(bytes: Uint8Array): ImageHeader;
}

const LITTLE_ENDIAN = true;

/** Throws unless the file has a byte at `at`. */
function requireByte(bytes: Uint8Array, at: number): void {
  if (at < 0 || at >= bytes.length) throw new RangeError("The image ends too soon");
}

function png(bytes: Uint8Array): ImageHeader {
  const IEND = 0x49454e44;
  const view = viewOf(bytes);
  let chunk = 8;
  while (view.getUint32(chunk + 4) !== IEND) chunk += 12 + view.getUint32(chunk);
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function jpeg(bytes: Uint8Array): ImageHeader {
  const END_OF_IMAGE = [0xff, 0xd9];
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  const isRestart = (marker: number): boolean => marker >= 0xd0 && marker <= 0xd7;
  const hasLength = (marker: number): boolean => marker >= 0xc0 && marker < 0xff && !isRestart(marker);
  const view = viewOf(bytes);
  let at = 2;
  while (view.getUint8(at) !== 0xff || !isFrame(view.getUint8(at + 1))) {
    const isSegment = bytes[at] === 0xff && hasLength(bytes[at + 1]);
    at += isSegment ? 2 + view.getUint16(at + 2) : 1;
  }
  requireByte(bytes, indexOfBytes(bytes, END_OF_IMAGE, at));
  return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
}

function webp(bytes: Uint8Array): ImageHeader {
  const view = viewOf(bytes);
  const uint16 = (at: number): number => view.getUint16(at, LITTLE_ENDIAN);
  const uint24 = (at: number): number => uint16(at) | (view.getUint8(at + 2) << 16);
  requireByte(bytes, view.getUint32(4, LITTLE_ENDIAN) + 7);
  const kind = decodeLatin1(bytes, 12, 16);
  if (kind === "VP8X") return { width: uint24(24) + 1, height: uint24(27) + 1 };
  if (kind === "VP8 ") return { width: uint16(26) & 0x3fff, height: uint16(28) & 0x3fff };
  const bits = view.getUint32(21, LITTLE_ENDIAN);
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
}

function gif(bytes: Uint8Array): ImageHeader {
  const EXTENSION = 0x21;
  const view = viewOf(bytes);
  const uint16 = (at: number): number => view.getUint16(at, LITTLE_ENDIAN);
  const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (view.getUint8(at) > 0) at += bytes[at] + 1;
    return at + 1;
  };
  let frame = 13 + paletteSize(view.getUint8(10));
  while (view.getUint8(frame) === EXTENSION) frame = afterBlocks(frame + 2);
  const frameEnd = afterBlocks(frame + 11 + paletteSize(view.getUint8(frame + 9)));
  requireByte(bytes, frameEnd - 1);
  // The decoder grows the picture to hold a first frame that sticks out.
  const frameRight = uint16(frame + 1) + uint16(frame + 5);
  const frameBottom = uint16(frame + 3) + uint16(frame + 7);
  return { width: Math.max(uint16(6), frameRight), height: Math.max(uint16(8), frameBottom) };
}

/** A BMP's second header, in OS/2's short form or in any of Windows's. */
function bmpInfo(view: DataView): ImageHeader & { depth: number; compression: number } {
  const uint16 = (at: number): number => view.getUint16(at, LITTLE_ENDIAN);
  const isShort = view.getUint32(14, LITTLE_ENDIAN) === 12;
  if (isShort) return { width: uint16(18), height: uint16(20), depth: uint16(24), compression: 0 };
  return {
    width: Math.abs(view.getInt32(18, LITTLE_ENDIAN)),
    height: Math.abs(view.getInt32(22, LITTLE_ENDIAN)),
    depth: uint16(28),
    compression: view.getUint32(30, LITTLE_ENDIAN),
  };
}

function bmp(bytes: Uint8Array): ImageHeader {
  const view = viewOf(bytes);
  const { width, height, depth, compression } = bmpInfo(view);
  const isCompressed = [1, 2, 4, 5].includes(compression);
  const pixelsAt = view.getUint32(10, LITTLE_ENDIAN);
  const size = isCompressed ? view.getUint32(34, LITTLE_ENDIAN) : 4 * Math.ceil((width * depth) / 32) * height;
  requireByte(bytes, pixelsAt + size - 1);
  return { width, height };
}

export const IMAGE_FORMATS: readonly ImageFormat[] = [
  { name: "PNG", signature: /^\x89PNG/, read: png },
  { name: "JPEG", signature: /^\xff\xd8\xff/, read: jpeg },
  { name: "WebP", signature: /^RIFF.{4}WEBP/s, read: webp },
  { name: "GIF", signature: /^GIF8[79]a/, read: gif },
  { name: "BMP", signature: /^BM/, read: bmp },
];
