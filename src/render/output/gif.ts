import { KirafxError, show } from "../../base/error.ts";
import { lazyRequire } from "../../base/lazy.ts";
import { writeFileAtomic } from "../../base/write-file.ts";
import type { Picture } from "../picture.ts";
import { choosePalette, indexer } from "./gif-palette.ts";
import type { Film } from "./times.ts";

interface Gifenc {
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytesView(): Uint8Array;
  };
}

const gifenc = lazyRequire<Gifenc>("gifenc");

/** Browsers slow a GIF down if its frames last less than two centiseconds. */
export const MOST_FPS = 50;
const LONGEST_SIDE = 65_535;
const LONGEST_DELAY = 600_000;
/** The palette's entry for a pixel that stays as it was in the frame before. */
const UNCHANGED = 255;

/** Writes a looping GIF of opaque pictures. A frame holds only what changed, and equal frames become one. */
export async function saveGif(
  path: string,
  draw: (frame: number) => Picture,
  { fps, times }: Film,
  onProgress?: (fraction: number) => void,
  colors: number = UNCHANGED,
): Promise<void> {
  if (!Number.isInteger(colors) || colors < 4 || colors > UNCHANGED)
    throw new KirafxError(`A GIF's colors must be a whole number from 4 to ${UNCHANGED}, not ${show(colors)}`);
  if (fps > MOST_FPS) throw new KirafxError(`A GIF plays at ${MOST_FPS} fps at most, not ${fps}. Lower the rate`);
  const { width, height } = draw(0);
  if (Math.max(width, height) > LONGEST_SIDE)
    throw new KirafxError(`A GIF cannot be ${width}x${height}. Scale it down`);
  const palette = choosePalette(draw, times.length, colors);
  const toIndexes = indexer(palette);
  const table = Array.from({ length: 256 }, (_, i) => palette[i] ?? [0, 0, 0]);
  const gif = gifenc().GIFEncoder();
  // Delays are whole centiseconds, so each frame's time is rounded, not its length: the error does not add up.
  const delay = (from: number, to: number): number =>
    (Math.round((to * 100) / fps) - Math.round((from * 100) / fps)) * 10;
  let shown = toIndexes(draw(0));
  let held = { indexes: shown, since: 0 };
  for (let i = 1; i <= times.length; i++) {
    onProgress?.(i / times.length);
    const next = i < times.length ? toIndexes(draw(i)) : undefined;
    if (next && Buffer.compare(next, shown) === 0 && delay(held.since, i) < LONGEST_DELAY) continue;
    const kind = held.since === 0 ? { palette: table } : { transparent: true, transparentIndex: UNCHANGED };
    gif.writeFrame(held.indexes, width, height, { ...kind, dispose: 1, delay: delay(held.since, i) });
    if (!next) break;
    const before = shown;
    held = { indexes: next.map((index, at) => (index === before[at] ? UNCHANGED : index)), since: i };
    shown = next;
  }
  gif.finish();
  await writeFileAtomic(path, gif.bytesView());
}
