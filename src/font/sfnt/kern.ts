import type { Sfnt } from "./sfnt.ts";

/** One list of a `kern` table: the change in font units for a pair of glyphs, from left to right. */
export type KernPairs = (left: number, right: number) => number;

const PAIR_SIZE = 6;

function pairsAt(table: DataView, at: number): KernPairs {
  const first = at + 8;
  const count = Math.min(table.getUint16(at), Math.floor((table.byteLength - first) / PAIR_SIZE));
  return (left, right) => {
    const wanted = left * 65536 + right;
    for (let low = 0, high = count - 1; low <= high; ) {
      const middle = (low + high) >> 1;
      const found = table.getUint32(first + PAIR_SIZE * middle);
      if (found === wanted) return table.getInt16(first + PAIR_SIZE * middle + 4);
      if (found < wanted) low = middle + 1;
      else high = middle - 1;
    }
    return 0;
  };
}

/** The horizontal lists of pairs in a face's `kern` table, in Microsoft's or Apple's form. */
export function readKernPairs(sfnt: Sfnt): KernPairs[] {
  const table = sfnt.view("kern");
  if (table.byteLength < 8) return [];
  const isApple = table.getUint16(0) === 1;
  const [count, headSize] = isApple ? [table.getUint32(4), 8] : [table.getUint16(2), 6];
  const lists: KernPairs[] = [];
  for (let i = 0, at = isApple ? 8 : 4; i < count && at + headSize + 8 <= table.byteLength; i++) {
    const coverage = table.getUint16(at + 4);
    // Format 0, along the line: not vertical, not across it, not one instance's.
    if (isApple ? (coverage & 0xe0ff) === 0 : (coverage & 0xff05) === 1) lists.push(pairsAt(table, at + headSize));
    at += Math.max(headSize, isApple ? table.getUint32(at) : table.getUint16(at + 2));
  }
  return lists;
}
