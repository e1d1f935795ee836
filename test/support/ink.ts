import { readFileSync } from "node:fs";
import { lazy } from "../../src/base/lazy.ts";
import { libassBinary } from "../../src/node/libass.ts";
import { Libass } from "../../src/render/libass/libass.ts";
import { paint } from "../../src/render/libass/paint.ts";
import { FONTS } from "./files.ts";

// Plain libass as the tests' oracle: it gets the script and the font files as they are and makes its own choices.
// Options of every function here:
//   fonts          font files (paths); the bundled font is always there too
//   defaultFamily  the family for missing families and characters; the bundled font's by default
//   time           ms, 0 by default
//   width, height  the frame; the script's PlayRes by default

const libass = lazy(() => new Libass(libassBinary()));
const fontSets = new Map();

function fontSet(paths, defaultFamily) {
  const key = [defaultFamily, ...paths].join("\n");
  if (!fontSets.has(key)) {
    const files = [...new Set([...paths, FONTS.rounded])].map((path) => readFileSync(path));
    fontSets.set(key, { files, defaultFamily });
  }
  return fontSets.get(key);
}

function draw(text, { fonts = [], defaultFamily = "Rounded Mplus 1c", time = 0, ...size } = {}) {
  const playRes = (axis, fallback) => Number(new RegExp(`^PlayRes${axis}: *(\\d+)`, "m").exec(text)?.[1] ?? fallback);
  const view = { width: size.width ?? playRes("X", 384), height: size.height ?? playRes("Y", 288) };
  return libass().draw(text, fontSet(fonts, defaultFamily), time, view);
}

/** A script's frame as `{ width, height, data }`, RGBA on a clear ground. */
export function drawRgba(text, options) {
  const drawn = draw(text, options);
  return { width: drawn.width, height: drawn.height, data: paint(drawn) };
}

/**
 * A script's ink, whatever its colour: `plane` is each pixel's coverage (0 to 1), `ink` their sum, and `box` is
 * [left, top, right, bottom] around the pixels covered by a quarter or more.
 */
export function drawInk(text, options) {
  const { width, height, masks, heap } = draw(text, options);
  const plane = new Float32Array(width * height);
  for (const mask of masks) {
    const opacity = (255 - (mask.color & 255)) / (255 * 255);
    for (let y = 0; y < mask.h; y++) {
      for (let x = 0; x < mask.w; x++) {
        const at = (mask.dst_y + y) * width + mask.dst_x + x;
        plane[at] += heap[mask.bitmap + y * mask.stride + x] * opacity * (1 - plane[at]);
      }
    }
  }
  let ink = 0;
  let box = [width, height, 0, 0];
  for (let at = 0; at < plane.length; at++) {
    ink += plane[at];
    if (plane[at] < 0.25) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1)];
  }
  return { width, height, plane, ink, box };
}

/**
 * How far the ink of two scripts differs, both drawn at the first one's size. `overlap` is sum(min) / sum(max) of
 * coverage: 1 if identical, and for two empty frames, so check `inkA` too. `edge` is the largest distance in pixels
 * between the sides of the two ink boxes.
 */
export function compareInk(textA, textB, options = {}) {
  const a = drawInk(textA, options);
  const b = drawInk(textB, { ...options, width: a.width, height: a.height });
  let both = 0;
  let either = 0;
  for (let at = 0; at < a.plane.length; at++) {
    both += Math.min(a.plane[at], b.plane[at]);
    either += Math.max(a.plane[at], b.plane[at]);
  }
  const edge = Math.max(...a.box.map((side, k) => Math.abs(side - b.box[k])));
  return { overlap: either ? both / either : 1, edge, inkA: a.ink, inkB: b.ink, boxA: a.box, boxB: b.box };
}

/** The box round the ink of each colour that has no green or blue, by its red: `{ left, top, right, bottom }`. */
export function inkBoxesByColor(text, options) {
  const { masks, heap } = draw(text, options);
  const boxes = new Map();
  for (const mask of masks) {
    if ((mask.color & 0xffff00) !== 0) continue;
    const red = mask.color >>> 24;
    const box = boxes.get(red) ?? { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let y = 0; y < mask.h; y++) {
      for (let x = 0; x < mask.w; x++) {
        if (heap[mask.bitmap + y * mask.stride + x] < 64) continue;
        box.left = Math.min(box.left, mask.dst_x + x);
        box.top = Math.min(box.top, mask.dst_y + y);
        box.right = Math.max(box.right, mask.dst_x + x + 1);
        box.bottom = Math.max(box.bottom, mask.dst_y + y + 1);
        boxes.set(red, box);
      }
    }
  }
  return boxes;
}
