import { equalBytes } from "../../base/bytes.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Size } from "../../base/geometry.ts";
import { files } from "../../base/platform/files.ts";
import { gifenc } from "../../base/platform/packages.ts";
import { runtime } from "../../base/platform/runtime.ts";
import type { Picture } from "../picture.ts";
import { choosePalette, filmToSample, indexer, type Palette } from "./gif-palette.ts";
import type { Film } from "./times.ts";

/** Browsers slow a GIF down if its frames last less than two centiseconds. */
export const MOST_FPS = 50;
const LONGEST_SIDE = 65_535;
const LONGEST_DELAY = 600_000;
/** The palette's entry for a pixel that stays as it was in the frame before. */
const UNCHANGED = 255;

/** Gives the pictures of a film, in order, one at a time. */
export type FrameSource = (film: Film) => AsyncIterable<Picture>;

function changesFrom(before: Uint8Array, after: Uint8Array): Uint8Array {
  const changes = new Uint8Array(after.length);
  for (let at = 0; at < after.length; at++) changes[at] = after[at] === before[at] ? UNCHANGED : after[at];
  return changes;
}

/** A GIF's bytes, a frame at a time. A frame holds only what changed, and equal frames become one. */
async function* encode(
  pictures: AsyncIterable<Picture>,
  palette: Palette,
  { width, height }: Size,
  fps: number,
): AsyncGenerator<Uint8Array> {
  const toIndexes = indexer(palette);
  const table = Array.from({ length: 256 }, (_, i) => palette[i] ?? [0, 0, 0]);
  const gif = gifenc().GIFEncoder();
  /** The frame that is on screen, and what has yet to be written of it, once its length is known. */
  let held: { readonly shown: Uint8Array; readonly changes: Uint8Array; readonly since: number } | undefined;
  let count = 0;
  // Delays are whole centiseconds, so each frame's time is rounded, not its length: the error does not add up.
  const delaySince = (frame: number): number =>
    (Math.round((count * 100) / fps) - Math.round((frame * 100) / fps)) * 10;
  function writeHeld(): void {
    if (!held) return;
    const kind = held.since === 0 ? { palette: table } : { transparent: true, transparentIndex: UNCHANGED };
    gif.writeFrame(held.changes, width, height, { ...kind, dispose: 1, delay: delaySince(held.since) });
  }
  for await (const picture of pictures) {
    const shown = toIndexes(picture);
    if (!held || !equalBytes(shown, held.shown) || delaySince(held.since) >= LONGEST_DELAY) {
      writeHeld();
      held = { shown, changes: held ? changesFrom(held.shown, shown) : shown, since: count };
      yield gif.bytes();
      gif.stream.reset();
    }
    count++;
    // Ctrl-C is heard only between turns of the event loop.
    await runtime.nextTurn();
  }
  writeHeld();
  gif.finish();
  yield gif.bytes();
}

/** Writes a looping GIF of opaque pictures. It holds only a few of them at a time. */
export async function saveGif(
  path: string,
  source: FrameSource,
  film: Film,
  size: Size,
  { onProgress, colors = UNCHANGED }: { onProgress?(fraction: number): void; readonly colors?: number },
): Promise<void> {
  const { fps, times } = film;
  if (!Number.isInteger(colors) || colors < 4 || colors > UNCHANGED)
    throw new KirafxError(`A GIF's colors must be a whole number from 4 to ${UNCHANGED}, not ${show(colors)}`);
  if (fps > MOST_FPS) throw new KirafxError(`A GIF plays at ${MOST_FPS} fps at most, not ${fps}. Lower the rate`);
  if (Math.max(size.width, size.height) > LONGEST_SIDE)
    throw new KirafxError(`A GIF cannot be ${size.width}x${size.height}. Scale it down`);
  files.checkWritable(path);
  const palette = await choosePalette(source(filmToSample(film)), colors);
  async function* pictures(): AsyncGenerator<Picture> {
    let done = 0;
    for await (const picture of source(film)) {
      yield picture;
      onProgress?.(++done / times.length);
    }
  }
  await files.write(path, encode(pictures(), palette, size, fps), { isCostly: true });
}
