import { encodeLatin1, viewOf } from "../../base/bytes.ts";
import type { Table } from "./build.ts";
import type { FontFile } from "./font-file.ts";

const SIGNATURES = new Set(["\0\x01\0\0", "\0\x02\0\0", "OTTO", "true"]);
const MOST_FACES = 256;
const MOST_TABLES = 512;

export const tagAt = (view: DataView, at: number): string =>
  String.fromCharCode(view.getUint8(at), view.getUint8(at + 1), view.getUint8(at + 2), view.getUint8(at + 3));

/** A four-letter tag as the number that fonts store. */
export const tagNumber = (tag: string): number => viewOf(encodeLatin1(tag.padEnd(4))).getUint32(0);

/** Where each face's table directory starts: one for a plain font, several for a collection. */
export function faceOffsets(file: FontFile): number[] {
  const header = viewOf(file.read(0, 12 + 4 * MOST_FACES));
  if (tagAt(header, 0) !== "ttcf") return [0];
  return Array.from({ length: Math.min(header.getUint32(8), MOST_FACES) }, (_, i) => header.getUint32(12 + 4 * i));
}

/** The tables of one face of a TrueType or OpenType file. Reading past the end of one throws a RangeError. */
export class Sfnt {
  readonly #file: FontFile;
  readonly #places = new Map<string, { offset: number; length: number }>();
  readonly #views = new Map<string, DataView>();

  constructor(file: FontFile, offset: number) {
    this.#file = file;
    const directory = viewOf(file.read(offset, 12 + 16 * MOST_TABLES));
    if (!SIGNATURES.has(tagAt(directory, 0))) throw new RangeError("Not a TrueType or OpenType font");
    const end = 12 + 16 * directory.getUint16(4);
    for (let at = 12; at < end; at += 16) {
      const tag = tagAt(directory, at);
      const offset = directory.getUint32(at + 8);
      const stated = directory.getUint32(at + 12);
      const length = Math.min(stated, file.size - offset);
      // FreeType drops a table that runs past the end of the file, unless it holds advances.
      const usable = length > 0 && (length === stated || tag.endsWith("mtx"));
      if (usable && !this.has(tag)) this.#places.set(tag, { offset, length });
    }
  }

  get tags(): string[] {
    return [...this.#places.keys()];
  }

  has(tag: string): boolean {
    return this.#places.has(tag);
  }

  /** A table, read once and kept. A missing table is empty. */
  view(tag: string): DataView {
    let view = this.#views.get(tag);
    if (!view) {
      const place = this.#places.get(tag);
      view = viewOf(place ? this.#file.read(place.offset, place.length) : new Uint8Array());
      this.#views.set(tag, view);
    }
    return view;
  }

  /** Those of `tags` that the face has, for `buildSfnt`. They are not read until then. */
  tables(tags: readonly string[]): Map<string, Table> {
    const tables = new Map<string, Table>();
    for (const [tag, { offset, length }] of this.#places) {
      if (tags.includes(tag))
        tables.set(tag, { length, fill: (target: Uint8Array) => this.#file.read(offset, length, target) });
    }
    return tables;
  }
}
