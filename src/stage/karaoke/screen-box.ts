import type { Line } from "../../ass/line.ts";
import { type Bounds, boundsAround, cornersOf } from "../../base/geometry.ts";
import { oncePer } from "../../base/once-per.ts";
import { atFullSize } from "./own-animation.ts";

export const boxAround = (boxes: readonly Bounds[]): Bounds => boundsAround(boxes.flatMap(cornersOf));

/** Where a line's text is on screen, from its start to its end. */
export const textBoxOf = /* @__PURE__ */ oncePer((source: Line): Bounds => {
  const line = atFullSize(source);
  return boxAround([line.screenBox(), line.screenBox(line.duration)]);
});

/** The same with its readings. */
export const wholeBoxOf = /* @__PURE__ */ oncePer(
  (line: Line): Bounds => boxAround([textBoxOf(line), ...atFullSize(line).rubies.map((ruby) => ruby.screenBox())]),
);

/** Whether two lines are in one place. Boxes are taller than their ink, so rows that only graze each other do not count. */
export function meet(a: Bounds, b: Bounds): boolean {
  const graze = Math.min(a.bottom - a.top, b.bottom - b.top, a.right - a.left, b.right - b.left) / 5;
  return a.left < b.right && b.left < a.right && a.top + graze < b.bottom && b.top + graze < a.bottom;
}
