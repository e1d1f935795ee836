import { GALLERY } from "../../../src/builtins/gallery/index.ts";
import { Ass, runEffect } from "../../../src/index.ts";
import { drawRgba } from "../../support/ink.ts";
import { fonts } from "./awkward.ts";

/** The effects that are one part each. `karaoke`, which mixes any, has tests of its own. */
export const NAMES = Object.keys(GALLERY).filter((name) => name !== "karaoke");

export const effectOf = async (name) => (await GALLERY[name]()).default;

/** Runs a built-in on a file's text. It gives the result as text, and its generated lines as a player reads them. */
export async function run(name, source, { load = {}, ...options } = {}) {
  const effect = await effectOf(name);
  const io = await Ass.parse(source, { fonts, ...effect.load, ...load });
  await runEffect(effect, io, options);
  const text = io.toString();
  const result = await Ass.parse(text, { fonts, keepFx: true });
  return { io, text, result, fx: result.lines.filter(({ effect }) => effect === "fx") };
}

/** A frame from libass over black, as red, green, blue and cover from 0 to 1, averaged over squares of `cell` pixels. */
export function frame(text, time, cell = 2) {
  const { width, height, data } = drawRgba(text, { time, fonts });
  const columns = Math.ceil(width / cell);
  const values = new Float32Array(columns * Math.ceil(height / cell) * 4);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    const to = 4 * (Math.floor(at / 4 / width / cell) * columns + Math.floor(((at / 4) % width) / cell));
    const cover = data[at + 3] / 255 / cell ** 2;
    for (let k = 0; k < 3; k++) values[to + k] += (data[at + k] / 255) * cover;
    values[to + 3] += cover;
  }
  return values;
}

export function sum(values) {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** How much two frames differ, as a share of all that is in `whole`. */
export const change = (a, b, whole) => sum(a.map((value, i) => Math.abs(value - b[i]))) / sum(whole);
