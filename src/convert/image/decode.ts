import { bytesOf, copyBytes, decodeLatin1, equalBytes } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import { type FilePath, readSource } from "../../base/file-path.ts";
import { checkLimit } from "../../base/limits.ts";
import { canvas } from "../../base/platform/canvas.ts";
import { foresee, spend } from "../../base/work.ts";
import { bitmapOfRgba, drawBitmap } from "../canvas/bitmaps.ts";
import type { Canvas2DImage } from "../canvas/context.ts";
import { type Bitmap, checkGrid } from "../pixels/bitmap.ts";
import { IMAGE_FORMATS, type ImageHeader } from "./header.ts";

/** A PNG, JPEG, WebP, GIF or BMP image: its path from the working folder, its `file:` URL, or its bytes. */
export type ImageSource = FilePath | Uint8Array;

/**
 * An image in any form: a file, the file's bytes, or a picture that is decoded already. That is RGBA data, as in a
 * `Renderer`'s frame or an `ImageData`, or anything that a canvas draws, such as a page's `ImageBitmap`.
 * @example
 * Convert.imageToPixels(await createImageBitmap(await (await fetch("logo.jpg")).blob()));
 */
export type ImageInput = ImageSource | ArrayBuffer | Canvas2DImage;

function drawn(image: CanvasImageSource & Canvas2DImage): Bitmap {
  const { width, height } = image;
  return drawBitmap({ left: 0, top: 0, width, height }, "the image", (context) => context.drawImage(image, 0, 0));
}

function fromPicture(picture: Canvas2DImage & { readonly data?: ArrayBufferView }): Bitmap {
  const { width, height, data } = picture;
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0;
  if (!isSide(width) || !isSide(height)) {
    throw new KirafxError(`An image cannot be ${show(width)} by ${show(height)} pixels. Wait until it has loaded`);
  }
  if (data === undefined) {
    try {
      return drawn(picture as CanvasImageSource & Canvas2DImage);
    } catch (cause) {
      if (cause instanceof KirafxError) throw cause;
      throw new KirafxError(`The image is no picture that a canvas can draw and read back (${cause})`, { cause });
    }
  }
  if (!ArrayBuffer.isView(data) || data.byteLength !== 4 * width * height) {
    throw new KirafxError(`The data of a ${width} by ${height} image must be ${4 * width * height} bytes of RGBA`);
  }
  const grid = { left: 0, top: 0, width, height };
  checkGrid(grid, "the image");
  spend(3 * width * height);
  return bitmapOfRgba(grid, new Uint8Array(bytesOf(data)));
}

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
  return drawn(image);
}

/** Scripts name the same texture for every syllable, so the last few small images are kept, by their bytes. */
const recent: { readonly bytes: Uint8Array; readonly bitmap: Bitmap }[] = [];
const KEPT_IMAGES = 4;
const KEPT_PIXELS = 1920 * 1080;

/** The picture in an image, or the first frame of an animation. It may be shared: never change it. */
export function decodeImage(image: ImageInput): Bitmap {
  if (typeof image === "object" && image !== null && "width" in image) return fromPicture(image);
  const { bytes, path: file } = readSource(image, "An image must be a path or bytes", "image");
  const known = recent.find((entry) => equalBytes(entry.bytes, bytes));
  if (known) return known.bitmap;
  const bitmap = decode(bytes, file);
  if (bitmap.colors.length <= KEPT_PIXELS && recent.push({ bytes: copyBytes(bytes), bitmap }) > KEPT_IMAGES)
    recent.shift();
  return bitmap;
}
