import { formatTime } from "../../../src/time/ass-time.ts";
import { fonts } from "../../builtins/gallery/awkward.ts";
import { drawInk } from "../../support/ink.ts";
import { script } from "../../support/script.ts";

export { runKaraoke } from "../../builtins/parts/run.ts";

export const SWEEP = { enter: "sweep", sing: "sweep", leave: "sweep" };
export const WORDS = "{\\k50}pa{\\k50}per {\\k50}lan{\\k50}tern";

/** An event between two times in ms. */
export const at = (start, end, Text = WORDS, more = {}) => ({
  Start: formatTime(start),
  End: formatTime(end),
  Text,
  ...more,
});

/** A small file. Its text is white and has no border, unless `styles` say otherwise. */
export const file = (events, styles = [{}]) =>
  script(events, {
    styles: styles.map((style) => ({ Fontsize: 32, ...style })),
    info: { PlayResX: 640, PlayResY: 360 },
  });

/** What libass draws at a time. */
export const inkAt = (text, time) => drawInk(text, { time, fonts });

/** A file with only one actor's events. */
export const onlyActor = (text, actor) =>
  text
    .split("\n")
    .filter((row) => !row.startsWith("Dialogue:") || row.split(",")[4] === actor)
    .join("\n");

/** How much of the ink of `wanted` is there in `got`, from 0 to 1. Both are from `inkAt`. */
export function shareOf(got, wanted) {
  let both = 0;
  for (let i = 0; i < wanted.plane.length; i++) both += Math.min(got.plane[i], wanted.plane[i]);
  return both / wanted.ink;
}

/** From the first start to the last end of one actor's events. */
export function stayOf(fx, actor) {
  const own = fx.filter((line) => line.actor === actor);
  return [Math.min(...own.map((line) => line.startTime)), Math.max(...own.map((line) => line.endTime))];
}

/** The most that the sides of two boxes differ by. */
export const distance = (a, b) => Math.max(...a.map((side, i) => Math.abs(side - b[i])));
