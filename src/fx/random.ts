import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import { stir, stirValue } from "../base/hash.ts";
import { latticeNoise } from "./noise.ts";

/** What a stream of random numbers can belong to: a line, a word, syllable or char, a name or a number. */
export type RandomKey =
  string | number | { readonly text: string; readonly startTime: number; readonly endTime: number };

/** What identifies a key. A line's index, layer, Effect and comment state are left out: other lines change those. */
function identity(key: RandomKey): (string | number)[] {
  if (typeof key === "string" || typeof key === "number") return [key];
  if (typeof key?.text !== "string" || typeof key.startTime !== "number") {
    throw new KirafxError(`A random stream needs a line, a piece of one, a name or a number, not ${show(key)}`);
  }
  const { rawText, style, line, i } = key as { rawText?: string; style?: string; line?: RandomKey; i?: number };
  if (rawText !== undefined) return [rawText, style ?? "", key.startTime, key.endTime];
  return [...(line ? identity(line) : []), key.text, i ?? 0, key.startTime, key.endTime];
}

/**
 * Random numbers that come out the same for the same seed, on every machine.
 * @example
 * const random = new Random("opening");
 * ass`{\frz${random.for(syl).uniform(-20, 20)}}`;
 */
export class Random {
  // The seed, as 64 bits.
  #high = 0;
  #low = 0;
  // The state of a Small Fast Chaotic (sfc32) generator.
  #a = 0;
  #b = 0;
  #c = 0;
  #counter = 0;

  constructor(seed: number | string = 0) {
    if (typeof seed !== "string") finite(seed, "A seed that is not text");
    this.#start(stirValue(1, seed), stirValue(2, seed));
  }

  #start(high: number, low: number): void {
    this.#high = high;
    this.#low = low;
    this.#a = high;
    this.#b = low;
    this.#c = stir(high, low);
    this.#counter = 1;
    // A subclass may override `next`, and its fields do not exist yet.
    for (let i = 0; i < 8; i++) Random.prototype.next.call(this);
  }

  /**
   * A stream of its own, fixed by the seed and the keys alone: not by other lines, nor by numbers already drawn.
   * @example
   * const sparks = random.for(syl, "sparks");
   */
  for(...keys: RandomKey[]): Random {
    const stream = new Random();
    const values = keys.flatMap(identity);
    stream.#start(values.reduce(stirValue, this.#high), values.reduce(stirValue, this.#low));
    return stream;
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    const result = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  }

  /** A number between `min` and `max`. */
  uniform(min: number, max: number): number {
    return finite(min, "The min of uniform") + (finite(max, "The max of uniform") - min) * this.next();
  }

  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    const low = Math.ceil(finite(min, "The min of integer"));
    const high = Math.floor(finite(max, "The max of integer"));
    if (high < low) throw new KirafxError(`There is no whole number from ${min} to ${max}`);
    return low + Math.floor(this.next() * (high - low + 1));
  }

  /** A number from a bell curve: two in three lie within `deviation` of `mean`. */
  normal(mean = 0, deviation = 1): number {
    const unit = Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
    return finite(mean, "The mean") + finite(deviation, "The deviation") * unit;
  }

  /** True with this probability, from 0 to 1. */
  chance(probability = 0.5): boolean {
    return this.next() < finite(probability, "A probability");
  }

  /** 1 or -1. */
  sign(): number {
    return this.chance() ? 1 : -1;
  }

  /** One of the items. */
  pick<T>(items: ArrayLike<T>): T {
    if (!(items?.length > 0)) throw new KirafxError(`pick needs a list with something in it, not ${show(items)}`);
    return items[Math.floor(this.next() * items.length)];
  }

  /** The items in a new array, in random order. */
  shuffle<T>(items: Iterable<T>): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = Math.floor(this.next() * (i + 1));
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }

  /** A point within `radius` of (0, 0), as likely in one place as in another. */
  inCircle(radius: number): Point {
    const distance = finite(radius, "A radius") * Math.sqrt(this.next());
    const angle = 2 * Math.PI * this.next();
    return { x: distance * Math.cos(angle), y: distance * Math.sin(angle) };
  }

  /**
   * Smooth noise from -1 to 1: near places give near values, and places 2 or more apart are unrelated.
   * The same place always gives the same value.
   * @example
   * const sway = 4 * random.noise(frame.time / 500, syl.i * 2);
   */
  noise(x: number, y = 0, z = 0): number {
    return latticeNoise(
      this.#low,
      finite(x, "The x of noise"),
      finite(y, "The y of noise"),
      finite(z, "The z of noise"),
    );
  }
}
