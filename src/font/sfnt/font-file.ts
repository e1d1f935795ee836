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
  /** Up to `length` bytes from `offset`: fewer if the file ends first. They are put in `into` if it is given. */
  read(offset: number, length: number, into?: Uint8Array): Uint8Array;
}

export function memoryFontFile(name: string, bytes: Uint8Array): FontFile {
  function read(offset: number, length: number, into?: Uint8Array): Uint8Array {
    const part = bytes.subarray(offset, offset + length);
    into?.set(part);
    return part;
  }
  return { name, size: bytes.length, read };
}

export class DiskFontFile implements FontFile {
  readonly path: string;
  readonly size: number;

  constructor(path: string, size: number) {
    this.path = path;
    this.size = size;
  }

  get name(): string {
    return basename(this.path);
  }

  read(offset: number, length: number, into?: Uint8Array): Uint8Array {
    const bytes = into ?? new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    let file: number | undefined;
    try {
      file = openSync(this.path, "r");
      let done = 0;
      for (let got = 1; got > 0 && done < bytes.length; done += got) {
        got = readSync(file, bytes, done, bytes.length - done, offset + done);
      }
      return bytes.subarray(0, done);
    } catch (cause) {
      throw fileError("read the font", this.path, cause);
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }
}
