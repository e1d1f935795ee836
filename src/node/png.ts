import { crc32, deflateSync } from "node:zlib";
import { type FilePath, toPath } from "../base/file-path.ts";
import { checkPicture, type Picture } from "../render/picture.ts";
import { writeFileAtomic } from "./disk/write.ts";

// Written here rather than by the canvas, which premultiplies, so changing the colours of faint pixels.

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8;
const RGBA = 6;
const FILTER_UP = 2;

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, "latin1");
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Each row as its difference from the row above, which packs better. */
function filteredRows({ width, height, data }: Picture): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (const end = from + stride; from < end; from++) rows[to++] = data[from] - (y > 0 ? data[from - stride] : 0);
  }
  return rows;
}

/**
 * Writes a picture as a PNG file.
 * @example
 * await savePng(new Renderer(io).frame(1500), "frame.png");
 */
export async function savePng(picture: Picture, target: FilePath): Promise<void> {
  checkPicture(picture);
  const path = toPath(target, "savePng needs a file's path");
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, BIT_DEPTH, RGBA, 0, 0, 0]);
  header.writeUInt32BE(picture.width);
  header.writeUInt32BE(picture.height, 4);
  const pixels = deflateSync(filteredRows(picture));
  await writeFileAtomic(path, [SIGNATURE, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", Buffer.of())]);
}
