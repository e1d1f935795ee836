import { Ass, checkAss } from "kirafx";
import { expect } from "vitest";
import { fileOf, fonts } from "../../builtins/gallery/awkward.ts";
import { drawRgba } from "../../support/ink.ts";

export const SIZE = { PlayResX: 320, PlayResY: 200 };

/** A small file with one line in its middle, from 1 to 3 s. */
export const lineOf = (text, more = {}, info = {}) =>
  fileOf(
    [
      {
        Text: /\\(pos|move)/.test(text) ? text : `{\\an5\\pos(160,100)}${text}`,
        Start: "0:00:01.00",
        End: "0:00:03.00",
        ...more,
      },
    ],
    { ...SIZE, ...info },
  );

/** What a script writes for a file, as text and as events. `check` must find nothing new in it. */
export async function drawn(source, script, load = {}) {
  const open = (text) => Ass.parse(text, { fonts, keepFx: true, onWarning() {}, ...load });
  const io = await open(source);
  const before = checkAss(io).map(({ code }) => code);
  script(io, io.sources[0]);
  const text = io.toString();
  const result = await open(text);
  expect(checkAss(result).filter(({ code }) => !before.includes(code))).toEqual([]);
  return { text, events: result.lines.filter(({ effect }) => effect === "fx") };
}

export const picture = (text, time, options = {}) => drawRgba(text, { time, fonts, ...options });

/** How far two pictures differ, from 0 to 1, over premultiplied colours. A picture counts as having 300 solid pixels at least. */
export function difference({ data: a }, { data: b }) {
  let apart = 0;
  let whole = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (a[at + 3] === 0 && b[at + 3] === 0) continue;
    for (let k = 0; k < 4; k++) {
      const first = k < 3 ? (a[at + k] * a[at + 3]) / 255 : a[at + 3];
      const second = k < 3 ? (b[at + k] * b[at + 3]) / 255 : b[at + 3];
      apart += Math.abs(first - second);
      whole += Math.max(first, second);
    }
  }
  return apart / Math.max(whole, 300 * 4 * 255);
}

/** The differences between two files at some times. Each file is drawn in one go, which is quicker. */
export function differences(a, b, times, options) {
  const first = times.map((time) => picture(a, time, options));
  return times.map((time, i) => difference(first[i], picture(b, time, options)));
}

/** Red, green, blue and cover of one pixel. */
export const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];

/** All pixels of a picture that have any cover. */
export function inkedPixels({ data, width }) {
  const pixels = [];
  for (let at = 0; at < data.length; at += 4) {
    const [r, g, b, cover] = data.subarray(at, at + 4);
    if (cover > 0) pixels.push({ x: (at / 4) % width, y: Math.floor(at / 4 / width), r, g, b, cover });
  }
  return pixels;
}
