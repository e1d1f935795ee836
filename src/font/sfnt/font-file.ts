import { fileNameOf } from "../../base/file-path.ts";
import { files } from "../../base/platform/files.ts";

/** The bytes of a font, on disk or in memory. Fonts are large and little of them is needed, so they are read in parts. */
export interface FontFile {
  /** The file's name without its folder, or the attachment's name. */
  readonly name: string;
  /** Undefined for a font that is in memory. */
  readonly path?: string;
  readonly size: number;
  /** Up to `length` bytes from `offset`: fewer if the file ends first. They are put in `into` if it is given. */
  read(offset: number, length: number, into?: Uint8Array): Uint8Array;
}

/** The name of the file of kirafx's own font. */
export const FALLBACK_FONT_NAME = "MPLUSRounded1c-Regular.ttf";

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
    return fileNameOf(this.path);
  }

  read(offset: number, length: number, into?: Uint8Array): Uint8Array {
    const bytes = into ?? new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    return files.readPart(this.path, "font", offset, bytes);
  }
}
