export { files } from "#platform/files";

export type Chunk = string | Uint8Array;

/** What is to be written to a file: all at once, or in pieces. */
export type Content = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** What else decides whether a finished file takes the place of the old one. */
export interface ReplaceOptions {
  /** Asked at the last moment. If it gives a reason, the old file stays and the new one is kept under another name. */
  objection?(): string | undefined;
  /** The new file took long to make, so it is kept under another name if another program holds on to the old one. */
  readonly isCostly?: boolean;
}

/** Room outside memory for bytes that will be read back. It is freed once nothing refers to it. */
export interface Scratch extends Iterable<Uint8Array> {
  /** Stores a copy of `block`. Iterating gives the blocks back in order. */
  add(block: Uint8Array): void;
}

/** Paths and files. A page has none: there, no path names a file, and to read or write is an error. */
export interface Files {
  /** The path that a user's path or URL stands for. `need` begins the error if it stands for none. */
  pathOf(name: string, isUrl: boolean, need: string): string;
  /** The whole path, with each part counted from the one before, and the first from the working folder. */
  resolve(...parts: string[]): string;
  /** The folder that a path is in. */
  folderOf(path: string): string;
  /** The whole path with its links followed, as far as it exists. */
  realPath(path: string): string;
  /** The way from a folder to a path, with `/` between its parts. */
  relative(folder: string, path: string): string;
  /** The bytes in a file; undefined for a folder, a device, or what cannot be reached. */
  sizeOf(path: string): number | undefined;
  /** A value that changes whenever a file is written, replaced, made or removed. */
  stampOf(path: string): string;
  /** Whether two paths name one existing file. */
  isSame(a: string, b: string): boolean;
  /** Throws unless `path` names a file. `purpose` says in the error what it is wanted for: "the parameter image". */
  checkExists(path: string, purpose: string): void;
  /** The bytes of a user's file, within the `fileSize` limit. `kind` names it in errors: "subtitle file". */
  read(path: string, kind: string): Uint8Array;
  /** Fills `into` from `offset` on, and gives the part that was filled before the file ended. */
  readPart(path: string, kind: string, offset: number, into: Uint8Array): Uint8Array;
  /** Throws if `path` must not be written, so that no work is done in vain. */
  checkWritable(path: string): void;
  /** Writes `content` whole or not at all, and returns its size in bytes. */
  write(path: string, content: Content, options?: ReplaceOptions): Promise<number>;
  /** Has `fill` write a temporary file, which then takes the place of `path` in one step. */
  replace(path: string, fill: (temporary: string) => Promise<void>, options?: ReplaceOptions): Promise<void>;
  /** New scratch room, or undefined where there is only memory. `kind` names its content in errors. */
  openScratch(kind: string): Scratch | undefined;
}
