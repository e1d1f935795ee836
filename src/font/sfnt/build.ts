import { viewOf } from "../../base/bytes.ts";
import { tagNumber } from "./sfnt.ts";

/** A table's bytes, or a way to read them straight into place, which saves a copy of a large table. */
export type Table = Uint8Array | { readonly length: number; fill(target: Uint8Array): unknown };

const padded = ({ length }: Table): number => Math.ceil(length / 4) * 4;

/** A font file made of `tables`, for readers that do not check sums: FreeType, HarfBuzz and opentype.js. */
export function buildSfnt(
  tables: ReadonlyMap<string, Table>,
  allocate = (size: number): Uint8Array => new Uint8Array(size),
): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = 12 + 16 * sorted.length;
  const bytes = allocate(sorted.reduce((size, [, table]) => size + padded(table), offset));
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
    if (table instanceof Uint8Array) bytes.set(table, offset);
    else table.fill(bytes.subarray(offset, offset + table.length));
    offset += padded(table);
  });
  return bytes;
}

/** Fills in the sums of a font from `buildSfnt`, for one that other programs will be given. */
export function withChecksums(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const sum = (start: number, length: number): number => {
    let total = 0;
    for (let at = start; at < start + length; at += 4) total = (total + view.getUint32(at)) >>> 0;
    return total;
  };
  let adjustment = 0;
  for (let at = 12; at < 12 + 16 * view.getUint16(4); at += 16) {
    const start = view.getUint32(at + 8);
    if (view.getUint32(at) === tagNumber("head")) {
      adjustment = start + 8;
      view.setUint32(adjustment, 0);
    }
    view.setUint32(at + 4, sum(start, view.getUint32(at + 12)));
  }
  view.setUint32(adjustment, 0xb1b0afba - sum(0, bytes.length));
  return bytes;
}
