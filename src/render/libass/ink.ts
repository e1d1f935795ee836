import type { Bounds } from "../../base/geometry.ts";
import type { Drawn } from "./libass.ts";

/** The box of the pixels that are changed at any of `times`; undefined if none is. A mask is larger than its ink. */
export function inkBox(times: readonly number[], draw: (time: number) => Drawn): Bounds | undefined {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const time of times) {
    const { masks, heap } = draw(time);
    for (const { dst_x: x, dst_y: y, w, h, stride, bitmap, color } of masks) {
      if (x >= left && y >= top && x + w <= right && y + h <= bottom) continue;
      const least = Math.ceil(255 / 2 / (255 - (color & 255)));
      for (let row = 0; row < h; row++) {
        const start = bitmap + row * stride;
        let first = 0;
        let last = w - 1;
        while (first < w && heap[start + first] < least) first++;
        if (first === w) continue;
        while (heap[start + last] < least) last--;
        left = Math.min(left, x + first);
        right = Math.max(right, x + last + 1);
        top = Math.min(top, y + row);
        bottom = Math.max(bottom, y + row + 1);
      }
    }
  }
  return left < right ? { left, top, right, bottom } : undefined;
}
