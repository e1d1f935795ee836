import { quantise } from "../../convert/pixels/palette.ts";
import type { Picture } from "../picture.ts";
import { type Film, spread } from "./times.ts";

/** Each colour's red, green and blue, the commonest first. */
export type Palette = readonly (readonly number[])[];

const SAMPLED = { frames: 32, edges: 1500, anywhere: 200 };
const TOLERANCES = [0, 1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 22, 27, 34, 44, 64, 255];

/** Colours from all over a picture, and more from where the colour changes, as thin text would be missed. */
function samplesOf({ data }: Picture): number[] {
  const pixels = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  const edges: number[] = [];
  for (let i = 1; i < pixels.length; i++) if (pixels[i] !== pixels[i - 1]) edges.push(i);
  const some = (length: number, most: number): number[] => spread(0, length, Math.min(length, most)).map(Math.floor);
  const places = [...some(pixels.length, SAMPLED.anywhere), ...some(edges.length, SAMPLED.edges).map((i) => edges[i])];
  return places.map((i) => (data[4 * i] << 16) | (data[4 * i + 1] << 8) | data[4 * i + 2]);
}

/** The frames of a film that its palette is chosen from: every so many, from the first. */
export function filmToSample({ fps, times }: Film): Film {
  const step = Math.ceil(times.length / SAMPLED.frames);
  return { fps: fps / step, times: times.filter((_, frame) => frame % step === 0) };
}

/** One palette for all frames, so that what does not move does not flicker. Flat colours are kept exact. */
export async function choosePalette(pictures: AsyncIterable<Picture>, size: number): Promise<Palette> {
  const sampled: number[] = [];
  for await (const picture of pictures) sampled.push(...samplesOf(picture));
  const samples = Int32Array.from(sampled);
  let colors: number[] = [];
  for (let [low, high] = [0, TOLERANCES.length]; low < high; ) {
    const middle = (low + high) >> 1;
    const { palette } = quantise(samples, TOLERANCES[middle]);
    if (palette.length <= size) [colors, high] = [palette, middle];
    else low = middle + 1;
  }
  return colors.map((color) => [color >> 16, (color >> 8) & 255, color & 255]);
}

function nearest(palette: Palette, red: number, green: number, blue: number): number {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < palette.length; i++) {
    const color = palette[i];
    const distance = 3 * (color[0] - red) ** 2 + 4 * (color[1] - green) ** 2 + 2 * (color[2] - blue) ** 2;
    if (distance < least) [best, least] = [i, distance];
  }
  return best;
}

const keyOf = (red: number, green: number, blue: number): number =>
  ((red >> 2) << 12) | ((green >> 2) << 6) | (blue >> 2);

/** A function from a picture to its palette entries. It remembers colours, at six bits a channel. */
export function indexer(palette: Palette): (picture: Picture) => Uint8Array {
  const known = new Int16Array(1 << 18).fill(-1);
  for (const [i, [red, green, blue]] of [...palette.entries()].reverse()) known[keyOf(red, green, blue)] = i;
  return ({ data }) => {
    const indexes = new Uint8Array(data.length / 4);
    for (let at = 0; at < data.length; at += 4) {
      const key = keyOf(data[at], data[at + 1], data[at + 2]);
      if (known[key] < 0) known[key] = nearest(palette, data[at], data[at + 1], data[at + 2]);
      indexes[at >> 2] = known[key];
    }
    return indexes;
  };
}
