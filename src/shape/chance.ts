import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";

/** Where a shape method gets its random numbers. */
export interface ChanceOptions {
  /** The same seed gives the same result on every machine. */
  readonly seed?: number;
  /** In place of a seed: an effect's `random`, or a function that gives numbers from 0 up to 1. */
  readonly random?: (() => number) | { next(): number };
}

/** A Weyl sequence through MurmurHash3's finaliser. */
function seeded(seed: number): () => number {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed);
  let state = Math.imul(bits.getInt32(0), 0x2c1b3c6d) ^ bits.getInt32(4);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The source of numbers from 0 up to 1 that the options ask for. */
export function chanceOf({ seed = 0, random }: ChanceOptions): () => number {
  if (random === undefined) return seeded(finite(seed, "seed"));
  return () => {
    const value = typeof random === "function" ? random() : random?.next?.();
    if (value >= 0 && value <= 1) return value;
    throw new KirafxError(`random must be a Random or a function that gives 0 to 1, but it gave ${show(value)}`);
  };
}
