import { KirafxError } from "../../base/error.ts";
import { lazyRequire } from "../../base/lazy.ts";
import { writeFileAtomic } from "../../base/write-file.ts";
import type { Picture } from "../picture.ts";
import { type Film, spread } from "./times.ts";

type Palette = number[][];

interface Gifenc {
  quantize(rgba: Uint8Array, colors: number): Palette;
  nearestColorIndex(palette: Palette, color: number[]): number;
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
const SAMPLED = { frames: 24, pixels: 60_000 };
/** The palette's entry for a pixel that stays as it was in the frame before. */
const UNCHANGED = 255;

const pixelsOf = ({ data }: Picture): Uint32Array => new Uint32Array(data.buffer, data.byteOffset, data.length / 4);

/** One palette for all frames, so that what does not move does not flicker. The ground's colour is kept exact. */
function choosePalette(draw: (frame: number) => Picture, count: number): Palette {
  const samples: number[] = [];
  let ground: number[] = [];
  for (const frame of new Set(spread(0, count, SAMPLED.frames).map(Math.floor))) {
    const picture = draw(frame);
    ground = [...picture.data.subarray(0, 3)];
    const varied = pixelsOf(picture).filter((pixel, i, all) => pixel !== all[i - 1]);
    for (let i = 0; i < varied.length; i += Math.ceil(varied.length / SAMPLED.pixels)) samples.push(varied[i]);
  }
  return [ground, ...gifenc().quantize(new Uint8Array(Uint32Array.from(samples).buffer), UNCHANGED - 1)];
}

/** A function from a picture to its palette entries. It remembers colours, at six bits a channel. */
function indexer(palette: Palette): (picture: Picture) => Uint8Array {
  const known = new Int16Array(1 << 18).fill(-1);
  return ({ data }) => {
    const indexes = new Uint8Array(data.length / 4);
    for (let at = 0; at < data.length; at += 4) {
      const key = ((data[at] >> 2) << 12) | ((data[at + 1] >> 2) << 6) | (data[at + 2] >> 2);
      if (known[key] < 0) known[key] = gifenc().nearestColorIndex(palette, [data[at], data[at + 1], data[at + 2]]);
      indexes[at >> 2] = known[key];
    }
    return indexes;
  };
}

/** Writes a looping GIF of opaque pictures. A frame holds only what changed, and equal frames become one. */
export async function saveGif(
  path: string,
  draw: (frame: number) => Picture,
  { fps, times }: Film,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  if (fps > MOST_FPS) throw new KirafxError(`A GIF plays at ${MOST_FPS} fps at most, not ${fps}. Lower the rate`);
  const { width, height } = draw(0);
  if (Math.max(width, height) > LONGEST_SIDE)
    throw new KirafxError(`A GIF cannot be ${width}x${height}. Scale it down`);
  const palette = choosePalette(draw, times.length);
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
