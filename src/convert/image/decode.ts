import { copyBytes, decodeLatin1, equalBytes } from "../../base/bytes.ts";
import { KirafxError } from "../../base/error.ts";
import { type FilePath, toPath } from "../../base/file-path.ts";
import { checkLimit } from "../../base/limits.ts";
import { canvas } from "../../base/platform/canvas.ts";
import { files } from "../../base/platform/files.ts";
import { foresee } from "../../base/work.ts";
import { drawBitmap } from "../canvas/native.ts";
import type { Bitmap } from "../pixels/bitmap.ts";
import { IMAGE_FORMATS, type ImageHeader } from "./header.ts";

/** A PNG, JPEG, WebP, GIF or BMP image: its path from the working folder, its `file:` URL, or its bytes. */
export type ImageSource = FilePath | Uint8Array;

function decode(bytes: Uint8Array, file: string | undefined): Bitmap {
  const start = decodeLatin1(bytes, 0, 12);
  const format = IMAGE_FORMATS.find(({ signature }) => signature.test(start));
  if (!format) throw new KirafxError("This is not a PNG, JPEG, WebP, GIF or BMP image. Save it as one", { file });
  const damaged = (): KirafxError =>
    new KirafxError(`The ${format.name} image is damaged or cut short. Save it again`, { file });
  let header: ImageHeader;
  try {
    header = format.read(bytes);
  } catch {
    throw damaged();
  }
  const size = `${header.width} by ${header.height}`;
  checkLimit("rasterArea", header.width * header.height, `Pixels in the image (${size})`, { file });
  foresee(3 * header.width * header.height);
  const image = canvas.decode(bytes, format.name);
  if (!image) throw damaged();
  const { width, height } = image;
  return drawBitmap({ left: 0, top: 0, width, height }, "the image", (context) => context.drawImage(image, 0, 0));
}

/** Scripts name the same texture for every syllable, so the last few small images are kept, by their bytes. */
const recent: { readonly bytes: Uint8Array; readonly bitmap: Bitmap }[] = [];
const KEPT_IMAGES = 4;
const KEPT_PIXELS = 1920 * 1080;

/** The picture in an image, or the first frame of an animation. It may be shared: never change it. */
export function decodeImage(source: ImageSource): Bitmap {
  const file = source instanceof Uint8Array ? undefined : toPath(source, "An image must be a path or bytes");
  const bytes = file === undefined ? copyBytes(source as Uint8Array) : files.read(file, "image");
  const known = recent.find((entry) => equalBytes(entry.bytes, bytes));
  if (known) return known.bitmap;
  const bitmap = decode(bytes, file);
  if (bitmap.colors.length <= KEPT_PIXELS && recent.push({ bytes, bitmap }) > KEPT_IMAGES) recent.shift();
  return bitmap;
}
