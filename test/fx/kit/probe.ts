import { formatTime } from "../../../src/time/ass-time.ts";
import { drawInk, drawRgba } from "../../support/ink.ts";
import { script } from "../../support/script.ts";

/** A small script of lines given as `{ startTime, endTime, text }`. */
export const timedScript = (lines) =>
  script(
    lines.map(({ startTime, endTime, text }) => ({
      Start: formatTime(startTime),
      End: formatTime(endTime),
      Text: text,
    })),
    { info: { PlayResX: 320, PlayResY: 180 } },
  );

export const SQUARE = "{\\p1}m 0 0 l 20 0 20 20 0 20";

/** The centre and the amount of the ink that libass draws. */
export function inkAt(text, time) {
  const { plane, width, ink } = drawInk(text, { time });
  let [x, y] = [0, 0];
  plane.forEach((cover, at) => {
    x += cover * ((at % width) + 0.5);
    y += cover * (Math.floor(at / width) + 0.5);
  });
  return { x: x / ink, y: y / ink, ink };
}

/** The RGBA that libass draws at a pixel. */
export function pixelAt(text, time, x, y) {
  const { data, width } = drawRgba(text, { time });
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];
}

/** The largest difference between the numbers of two lists. */
export const gap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** Times from `start` up to `end`. */
export const steps = (start, end, step) =>
  Array.from({ length: Math.ceil((end - start) / step) }, (_, i) => start + i * step);

/** Penner's formulas, in the form that easings.net gives them. */
export const PENNER = {
  outBack: (t) => 1 + 2.70158 * (t - 1) ** 3 + 1.70158 * (t - 1) ** 2,
  outElastic: (t) => 2 ** (-10 * t) * Math.sin(((t * 10 - 0.75) * 2 * Math.PI) / 3) + 1,
  inOutSine: (t) => -(Math.cos(Math.PI * t) - 1) / 2,
  outBounce(t) {
    if (t < 1 / 2.75) return 7.5625 * t * t;
    if (t < 2 / 2.75) return 7.5625 * (t - 1.5 / 2.75) ** 2 + 0.75;
    return t < 2.5 / 2.75 ? 7.5625 * (t - 2.25 / 2.75) ** 2 + 0.9375 : 7.5625 * (t - 2.625 / 2.75) ** 2 + 0.984375;
  },
};
