import { drawInk, drawRgba } from "../../support/ink.ts";
import { SIGN_FONTS as fonts } from "../random-sign.ts";

export const tags = String.raw;

/** A block of 200 by 100 pixels, from (220, 130), after some more tags. */
export const block = (more = "") => tags`{\an7\pos(220,130)${more}\p1}m 0 0 l 200 0 200 100 0 100`;

/** libass's picture of a file, as a function from a pixel to its red, green, blue and opacity. */
export function pixelsOf(io, options) {
  const { data, width } = drawRgba(`${io}`, { fonts, ...options });
  return (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];
}

export const inkOf = (io, options) => drawInk(`${io}`, { fonts, ...options });

/** The largest difference in any channel of any pixel between libass's pictures of two files, over black. */
export function worstPixel(before, after, options) {
  const [a, b] = [before, after].map((text) => drawRgba(`${text}`, { fonts, ...options }).data);
  let worst = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (a[at + 3] === 0 && b[at + 3] === 0) continue;
    worst = Math.max(worst, Math.abs(a[at + 3] - b[at + 3]));
    for (let k = 0; k < 3; k++) worst = Math.max(worst, Math.abs(a[at + k] * a[at + 3] - b[at + k] * b[at + 3]) / 255);
  }
  return worst;
}

/** The largest difference between two lists of numbers. */
export const gap = (a, b) => Math.max(...b.map((value, i) => Math.abs(value - a[i])));

/** The fields of a line on frame `i` alone, at ten frames a second. */
export const onFrame = (i, Text, more) => ({
  Start: `0:00:0${(i / 10).toFixed(2)}`,
  End: `0:00:0${((i + 1) / 10).toFixed(2)}`,
  Text,
  ...more,
});
