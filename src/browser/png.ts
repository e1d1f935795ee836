import type { DecodedPng } from "fast-png";
import fastPng from "#embedded/fast-png";

/** Reads the samples of a PNG, each of which is 1 to 16 bits. Those under 8 are packed, and each row starts a byte. */
function sampleReader({ data, depth, width, channels }: DecodedPng): (x: number, y: number, channel: number) => number {
  if (depth >= 8) return (x, y, channel) => data[(y * width + x) * channels + channel];
  const stride = Math.ceil((width * depth) / 8);
  return (x, y) => (data[y * stride + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
}

/** The red, green, blue and opacity of a pixel with these samples. */
function colorOf(samples: readonly number[], { palette, transparency, depth, channels }: DecodedPng): number[] {
  if (palette && channels === 1) return [...palette[samples[0]], 255].slice(0, 4);
  const levels = samples.map((sample) => (depth === 16 ? sample >> 8 : (sample * 255) / (2 ** depth - 1)));
  const color = channels < 3 ? [levels[0], levels[0], levels[0]] : levels.slice(0, 3);
  if (channels % 2 === 0) return [...color, levels[channels - 1]];
  const isClear = transparency !== undefined && samples.every((sample, i) => sample === transparency[i]);
  return [...color, isClear ? 0 : 255];
}

/** Whether `decodePng` reads this PNG. fast-png garbles an interlaced one with under 8 bits a sample. */
export function canDecodePng(bytes: Uint8Array): boolean {
  const depth = bytes[24];
  const isInterlaced = bytes[28] === 1;
  return depth >= 8 || !isInterlaced;
}

/** A PNG's pixels as RGBA bytes, without the `await` that the browser's own decoder needs. It throws on a damaged one. */
export function decodePng(bytes: Uint8Array): { width: number; height: number; data: Uint8ClampedArray<ArrayBuffer> } {
  const png = fastPng().decode(bytes);
  const { width, height, channels } = png;
  const sampleAt = sampleReader(png);
  const data = new Uint8ClampedArray(width * height * 4);
  const samples = new Array<number>(channels);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < channels; channel++) samples[channel] = sampleAt(x, y, channel);
      data.set(colorOf(samples, png), (y * width + x) * 4);
    }
  }
  return { width, height, data };
}
