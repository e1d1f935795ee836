import { stir } from "../base/hash.ts";

/** Rises from 0 to 1 with no slope or bend at either end, which hides the lattice. */
const smoother = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);

/** One byte of a hash as a number from -1 to 1. */
const signed = (hash: number, shift: number): number => ((hash >>> shift) & 255) / 127.5 - 1;

/**
 * Smooth noise from -1 to 1. Each lattice point has a height as well as a slope: with slopes alone the noise
 * would be 0 at all whole coordinates, which is just where `noise(syl.i)` asks.
 */
export function latticeNoise(seed: number, x: number, y: number, z: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const front = Math.floor(z);
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    const i = left + (corner & 1);
    const j = top + ((corner >> 1) & 1);
    const k = front + (corner >> 2);
    const dx = x - i;
    const dy = y - j;
    const dz = z - k;
    const weight = smoother(1 - Math.abs(dx)) * smoother(1 - Math.abs(dy)) * smoother(1 - Math.abs(dz));
    if (weight === 0) continue;
    const hash = stir(stir(stir(seed, i), j), k);
    sum += weight * (signed(hash, 0) + signed(hash, 8) * dx + signed(hash, 16) * dy + signed(hash, 24) * dz);
  }
  // A sine keeps the sum in range without flat tops.
  return Math.sin(sum * 1.2);
}
