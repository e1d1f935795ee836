import { type ColorShift, shiftColor } from "../../color/ycbcr.ts";
import type { Mask } from "./instance.ts";
import type { Drawn } from "./libass.ts";

function paintMask(mask: Mask, heap: Uint8Array, rgba: Uint8ClampedArray, width: number): void {
  const { w, h, color } = mask;
  const red = color >>> 24;
  const green = (color >>> 16) & 255;
  const blue = (color >>> 8) & 255;
  const opacity = (255 - (color & 255)) / 255;
  if (opacity === 0) return;
  for (let y = 0; y < h; y++) {
    let from = mask.bitmap + y * mask.stride;
    let to = ((mask.dst_y + y) * width + mask.dst_x) * 4;
    for (const end = from + w; from < end; from++, to += 4) {
      const cover = heap[from];
      if (cover === 0) continue;
      const over = cover * opacity;
      const alpha = over + rgba[to + 3] * (1 - over / 255);
      const share = over / alpha;
      rgba[to] += (red - rgba[to]) * share;
      rgba[to + 1] += (green - rgba[to + 1]) * share;
      rgba[to + 2] += (blue - rgba[to + 2]) * share;
      rgba[to + 3] = alpha;
    }
  }
}

/** Paints what libass drew over RGBA pixels of the same size (not premultiplied; clear by default). */
export function paint(
  { masks, heap, width, height }: Drawn,
  rgba: Uint8ClampedArray<ArrayBuffer> = new Uint8ClampedArray(width * height * 4),
): Uint8ClampedArray<ArrayBuffer> {
  for (const mask of masks) paintMask(mask, heap, rgba, width);
  return rgba;
}

/** What was drawn, in the colours that a player shows. libass itself leaves the `YCbCr Matrix` header to the player. */
export function recolored(drawn: Drawn, shift: ColorShift | undefined): Drawn {
  if (!shift) return drawn;
  const shifted = new Map<number, number>();
  const masks = drawn.masks.map((mask) => {
    const rgb = mask.color >>> 8;
    const shown = shifted.get(rgb) ?? shiftColor(rgb, shift);
    shifted.set(rgb, shown);
    return { ...mask, color: shown * 256 + (mask.color & 255) };
  });
  return { ...drawn, masks };
}

/** What was drawn, cut down to the rectangle that its masks cover; undefined if there are none. */
export function trimmed(drawn: Drawn): (Drawn & { readonly left: number; readonly top: number }) | undefined {
  const masks = drawn.masks.filter(({ w, h }) => w > 0 && h > 0);
  if (masks.length === 0) return undefined;
  let left = drawn.width;
  let top = drawn.height;
  let right = 0;
  let bottom = 0;
  for (const { dst_x: x, dst_y: y, w, h } of masks) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + w), Math.max(bottom, y + h)];
  }
  const moved = masks.map((mask) => ({ ...mask, dst_x: mask.dst_x - left, dst_y: mask.dst_y - top }));
  return { ...drawn, left, top, width: right - left, height: bottom - top, masks: moved };
}
