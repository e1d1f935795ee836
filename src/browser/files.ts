import { KirafxError } from "../base/error.ts";
import type { Files } from "../base/platform/files.ts";

/** What to do instead of reading each kind of file. */
const INSTEAD_OF_READING: Readonly<Record<string, string>> = {
  "subtitle file": "Fetch it, and give its bytes to Ass.parse or importSubtitles",
  "timecode file": "Fetch it, and give its bytes to Timestamps.fromFile",
  font: "Fetch it, and give its bytes in the fonts option",
  image: "Fetch it, and give its bytes or what createImageBitmap makes of them",
};

/** Throws the error for reading a file in a page. */
export function refuseToRead(file: string, kind: string): never {
  const remedy = INSTEAD_OF_READING[kind] ?? "Give what it holds instead, or run this in Node";
  throw new KirafxError(`a page cannot read the ${kind} from a path. ${remedy}`, { file });
}

function refuseToWrite(file: string): never {
  const remedy = "Take subtitles from io.toString() and pictures from renderer.frame(time), or run this in Node";
  throw new KirafxError(`a page cannot save a file. ${remedy}`, { file });
}

// A path is only a name for messages here, so it stays as it was given.
export const files: Files = {
  pathOf: (name) => name,
  resolve: (...parts) => parts.at(-1) ?? ".",
  folderOf: () => ".",
  realPath: (path) => path,
  relative: (_, path) => path,
  sizeOf: () => undefined,
  stampOf: () => "absent",
  isSame: () => false,
  checkExists: (file, purpose) => refuseToRead(file, `file for ${purpose}`),
  read: refuseToRead,
  readPart: refuseToRead,
  checkWritable: refuseToWrite,
  write: refuseToWrite,
  replace: refuseToWrite,
  openScratch: () => undefined,
};
