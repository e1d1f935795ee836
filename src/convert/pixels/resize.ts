import { spend } from "../../base/work.ts";
import { type Bitmap, clearBitmap } from "./bitmap.ts";
import { channel, opacityOf, pack, withOpacity } from "./packed.ts";

/** The run of old pixels that makes one new pixel along an axis, and each one's weight. */
interface Taps {
  readonly first: number;
  readonly weights: number[];
}

/** Shrinking averages the area that a new pixel covers; growing blends the two nearest, which is the same box rule. */
function tapsFor(i: number, from: number, to: number, smooth: boolean): Taps {
  const centre = ((i + 0.5) * from) / to;
  if (!smooth) return { first: Math.floor(centre), weights: [1] };
  const radius = Math.max(1, from / to) / 2;
  const low = Math.max(0, centre - radius);
  const high = Math.min(from, centre + radius);
  const first = Math.floor(low);
  const weight = (_: unknown, k: number): number =>
    (Math.min(high, first + k + 1) - Math.max(low, first + k)) / (high - low);
  return { first, weights: Array.from({ length: Math.ceil(high) - first }, weight) };
}

/** Colours count by their opacity, so that the colour of clear pixels never bleeds into an edge. */
function blend({ colors, width }: Bitmap, across: Taps, down: Taps): number {
  let r = 0;
  let g = 0;
  let b = 0;
  let total = 0;
  for (let y = 0; y < down.weights.length; y++) {
    for (let x = 0; x < across.weights.length; x++) {
      const color = colors[(down.first + y) * width + across.first + x];
      const weight = down.weights[y] * across.weights[x] * opacityOf(color);
      r += channel(color, 0) * weight;
      g += channel(color, 1) * weight;
      b += channel(color, 2) * weight;
      total += weight;
    }
  }
  const scale = total > 0 ? 1 / total : 0;
  return withOpacity(pack(Math.round(r * scale), Math.round(g * scale), Math.round(b * scale), 0), total);
}

/** The bitmap at another size. Unless `smooth`, each new pixel is the nearest old one. */
export function resize(source: Bitmap, width: number, height: number, smooth = true): Bitmap {
  if (width === source.width && height === source.height) return source;
  const target = clearBitmap({ left: source.left, top: source.top, width, height }, "the resized image");
  if (source.colors.length === 0) return target;
  // Every old pixel is read when shrinking, and four for each new one when growing.
  const reads = smooth ? (width + source.width) * (height + source.height) : width * height;
  spend(60 * (width + height) + 5 * width * height + reads);
  const columns = Array.from({ length: width }, (_, x) => tapsFor(x, source.width, width, smooth));
  for (let y = 0; y < height; y++) {
    const down = tapsFor(y, source.height, height, smooth);
    for (let x = 0; x < width; x++) target.colors[y * width + x] = blend(source, columns[x], down);
  }
  return target;
}
