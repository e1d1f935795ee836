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
  read(bytes: Buffer): ImageHeader;
}

function png(bytes: Buffer): ImageHeader {
  const IEND = 0x49454e44;
  for (let at = 8; bytes.readUInt32BE(at + 4) !== IEND; ) at += 12 + bytes.readUInt32BE(at);
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

function jpeg(bytes: Buffer): ImageHeader {
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  let at = 2;
  while (bytes.readUInt8(at) !== 0xff || !isFrame(bytes.readUInt8(at + 1))) {
    const isSegment =
      bytes[at] === 0xff && bytes[at + 1] >= 0xc0 && bytes[at + 1] < 0xff && bytes[at + 1] >> 3 !== 0x1a;
    at += isSegment ? 2 + bytes.readUInt16BE(at + 2) : 1;
  }
  bytes.readUInt8(bytes.indexOf("ffd9", at, "hex"));
  return { width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5) };
}

function webp(bytes: Buffer): ImageHeader {
  bytes.readUInt8(bytes.readUInt32LE(4) + 7);
  const kind = bytes.toString("latin1", 12, 16);
  if (kind === "VP8X") return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1 };
  if (kind === "VP8 ") return { width: bytes.readUInt16LE(26) & 0x3fff, height: bytes.readUInt16LE(28) & 0x3fff };
  const bits = bytes.readUInt32LE(21);
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
}

function gif(bytes: Buffer): ImageHeader {
  const tableSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (bytes.readUInt8(at) > 0) at += bytes[at] + 1;
    return at + 1;
  };
  let frame = 13 + tableSize(bytes.readUInt8(10));
  while (bytes.readUInt8(frame) === 0x21) frame = afterBlocks(frame + 2);
  afterBlocks(frame + 11 + tableSize(bytes.readUInt8(frame + 9)));
  // The decoder grows the picture to hold a first frame that sticks out.
  const [width, height] = [0, 2].map((axis) =>
    Math.max(bytes.readUInt16LE(6 + axis), bytes.readUInt16LE(frame + 1 + axis) + bytes.readUInt16LE(frame + 5 + axis)),
  );
  return { width, height };
}

function bmp(bytes: Buffer): ImageHeader {
  const [width, height, depth, compression] =
    bytes.readUInt32LE(14) === 12
      ? [bytes.readUInt16LE(18), bytes.readUInt16LE(20), bytes.readUInt16LE(24), 0]
      : [
          Math.abs(bytes.readInt32LE(18)),
          Math.abs(bytes.readInt32LE(22)),
          bytes.readUInt16LE(28),
          bytes.readUInt32LE(30),
        ];
  const isPacked = [1, 2, 4, 5].includes(compression);
  const size = isPacked ? bytes.readUInt32LE(34) : 4 * Math.ceil((width * depth) / 32) * height;
  bytes.readUInt8(bytes.readUInt32LE(10) + size - 1);
  return { width, height };
}

export const IMAGE_FORMATS: readonly ImageFormat[] = [
  { name: "PNG", signature: /^\x89PNG/, read: png },
  { name: "JPEG", signature: /^\xff\xd8\xff/, read: jpeg },
  { name: "WebP", signature: /^RIFF.{4}WEBP/s, read: webp },
  { name: "GIF", signature: /^GIF8[79]a/, read: gif },
  { name: "BMP", signature: /^BM/, read: bmp },
];
