import type { Table } from "../../font/sfnt/build.ts";
import { tagNumber } from "../../font/sfnt/sfnt.ts";
import { packed } from "./tables.ts";

/** A font collection (TTC) of some faces. A table that is the same object in several faces is stored once. */
export function buildCollection(faces: readonly ReadonlyMap<string, Table>[]): Uint8Array {
  let size = 12 + 4 * faces.length;
  const reserve = (length: number): number => {
    const at = size;
    size += Math.ceil(length / 4) * 4;
    return at;
  };
  const starts = faces.map((tables) => reserve(12 + 16 * tables.size));
  const distinct = new Set(faces.flatMap((tables) => [...tables.values()]));
  const places = new Map([...distinct].map((table) => [table, reserve(table.length)]));

  const bytes = new Uint8Array(size);
  bytes.set(packed(4, [tagNumber("ttcf"), 0x10000, faces.length, ...starts]));
  for (const [i, tables] of faces.entries()) {
    const signature = tables.has("glyf") ? 0x10000 : tagNumber("OTTO");
    const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
    const records = sorted.flatMap(([tag, table]) => [tagNumber(tag), 0, places.get(table) ?? 0, table.length]);
    bytes.set(packed(4, [signature, tables.size << 16, 0, ...records]), starts[i]);
  }
  for (const [table, at] of places) {
    if (table instanceof Uint8Array) bytes.set(table, at);
    else table.fill(bytes.subarray(at, at + table.length));
  }
  return bytes;
}
