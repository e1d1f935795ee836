import type { FontFile } from "./font-file.ts";

const SIGNATURES = new Set(["\0\x01\0\0", "\0\x02\0\0", "OTTO", "true"]);
const MOST_FACES = 256;
const MOST_TABLES = 512;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const tagAt = (view: DataView, at: number): string =>
  String.fromCharCode(view.getUint8(at), view.getUint8(at + 1), view.getUint8(at + 2), view.getUint8(at + 3));

/** A four-letter tag as the number that fonts store. */
export const tagNumber = (tag: string): number => Buffer.from(tag.padEnd(4), "latin1").readUInt32BE(0);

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
      const place = { offset: directory.getUint32(at + 8), length: directory.getUint32(at + 12) };
      // FreeType drops a table that runs past the end of the file, unless it holds advances.
      const fits = place.offset + (tag.endsWith("mtx") ? 0 : place.length) <= file.size;
      if (fits && place.length > 0 && !this.has(tag)) this.#places.set(tag, place);
    }
  }

  get tags(): string[] {
    return [...this.#places.keys()];
  }

  has(tag: string): boolean {
    return this.#places.has(tag);
  }

  /** A table's bytes, read anew and not kept. A missing table is empty. */
  bytes(tag: string): Uint8Array {
    const place = this.#places.get(tag);
    return place ? this.#file.read(place.offset, place.length) : new Uint8Array();
  }

  /** A table, read once and kept. A missing table is empty. */
  view(tag: string): DataView {
    let view = this.#views.get(tag);
    if (!view) {
      view = viewOf(this.bytes(tag));
      this.#views.set(tag, view);
    }
    return view;
  }

  /** Those of `tags` that the face has, with their bytes, for `buildSfnt`. */
  tables(tags: readonly string[]): Map<string, Uint8Array> {
    return new Map(tags.filter((tag) => this.has(tag)).map((tag) => [tag, this.bytes(tag)]));
  }
}

/** A font file made of `tables`, for readers that do not check sums: FreeType, HarfBuzz and opentype.js. */
export function buildSfnt(tables: ReadonlyMap<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const padded = (table: Uint8Array): number => Math.ceil(table.length / 4) * 4;
  let offset = 12 + 16 * sorted.length;
  const bytes = new Uint8Array(sorted.reduce((size, [, table]) => size + padded(table), offset));
  const view = viewOf(bytes);
  const levels = Math.floor(Math.log2(sorted.length));
  view.setUint32(0, tables.has("CFF ") || tables.has("CFF2") ? tagNumber("OTTO") : 0x10000);
  view.setUint16(4, sorted.length);
  view.setUint16(6, 16 << levels);
  view.setUint16(8, levels);
  view.setUint16(10, 16 * sorted.length - (16 << levels));
  sorted.forEach(([tag, table], i) => {
    view.setUint32(12 + 16 * i, tagNumber(tag));
    view.setUint32(20 + 16 * i, offset);
    view.setUint32(24 + 16 * i, table.length);
    bytes.set(table, offset);
    offset += padded(table);
  });
  return bytes;
}
