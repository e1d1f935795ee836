import { closeSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import { fileError } from "../../base/read-file.ts";

/** The bytes of a font, on disk or in memory. Fonts are large and little of them is needed, so they are read in parts. */
export interface FontFile {
  /** The file's name without its folder, or the attachment's name. */
  readonly name: string;
  /** Undefined for a font attached to the subtitle file. */
  readonly path?: string;
  readonly size: number;
  /** Up to `length` bytes from `offset`: fewer if the file ends first. */
  read(offset: number, length: number): Uint8Array;
}

export function memoryFontFile(name: string, bytes: Uint8Array): FontFile {
  return { name, size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function diskFontFile(path: string, size: number): FontFile {
  function read(offset: number, length: number): Uint8Array {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, size - offset)));
    let file: number | undefined;
    try {
      file = openSync(path, "r");
      let done = 0;
      for (let got = 1; got > 0 && done < bytes.length; done += got) {
        got = readSync(file, bytes, done, bytes.length - done, offset + done);
      }
      return new Uint8Array(bytes.buffer, 0, done);
    } catch (cause) {
      throw fileError("read the font", path, cause);
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }
  return { name: basename(path), path, size, read };
}
