// SHA-256 as FIPS 180-4 defines it, since a page's own, `crypto.subtle`, answers only asynchronously.
import { decodeLatin1, encodeUtf8, viewOf } from "../base/bytes.ts";
import type { Sha256 } from "../base/platform/sha256.ts";

const BLOCK_SIZE = 64;
const ROUNDS = 64;

let constants: { readonly initial: Int32Array; readonly ofRound: Int32Array } | undefined;

/** The standard's constants are the first 32 bits after the point of the square and cube roots of the first primes. */
function makeConstants(): NonNullable<typeof constants> {
  const primes: number[] = [];
  for (let n = 2; primes.length < ROUNDS; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  const fractionBits = (root: number): number => (root % 1) * 2 ** 32;
  return {
    initial: Int32Array.from(primes.slice(0, 8), (prime) => fractionBits(Math.sqrt(prime))),
    ofRound: Int32Array.from(primes, (prime) => fractionBits(Math.cbrt(prime))),
  };
}

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

/** The message, a set bit, zeros, and the message's length in bits, in whole blocks. */
function pad(message: Uint8Array): DataView {
  const bytes = new Uint8Array(BLOCK_SIZE * Math.ceil((message.length + 9) / BLOCK_SIZE));
  bytes.set(message);
  bytes[message.length] = 0x80;
  const view = viewOf(bytes);
  view.setBigUint64(bytes.length - 8, BigInt(8 * message.length));
  return view;
}

/** Spreads the block at `at` over one word for each round. */
function fillSchedule(words: Int32Array, message: DataView, at: number): void {
  for (let i = 0; i < 16; i++) words[i] = message.getInt32(at + 4 * i);
  for (let i = 16; i < ROUNDS; i++) {
    const early = words[i - 15];
    const late = words[i - 2];
    const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
    const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
    words[i] = words[i - 16] + sigma0 + words[i - 7] + sigma1;
  }
}

/** Mixes one block's words into the hash. */
function compress(hash: Int32Array, words: Int32Array, ofRound: Int32Array): void {
  let [a, b, c, d, e, f, g, h] = hash;
  for (let i = 0; i < ROUNDS; i++) {
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const t1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + ofRound[i] + words[i];
    const t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority;
    h = g;
    g = f;
    f = e;
    e = (d + t1) | 0;
    d = c;
    c = b;
    b = a;
    a = (t1 + t2) | 0;
  }
  for (const [i, word] of [a, b, c, d, e, f, g, h].entries()) hash[i] += word;
}

export const sha256: Sha256 = (text) => {
  constants ??= makeConstants();
  const message = pad(encodeUtf8(text));
  const hash = constants.initial.slice();
  const words = new Int32Array(ROUNDS);
  for (let at = 0; at < message.byteLength; at += BLOCK_SIZE) {
    fillSchedule(words, message, at);
    compress(hash, words, constants.ofRound);
  }
  const digest = new Uint8Array(hash.byteLength);
  for (const [i, word] of hash.entries()) viewOf(digest).setInt32(4 * i, word);
  return btoa(decodeLatin1(digest)).replaceAll("+", "-").replaceAll("/", "_").replace("=", "");
};
