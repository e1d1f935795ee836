import type { Point } from "../../base/geometry.ts";
import type { Layout } from "../../layout/layout.ts";
import { moveBlock } from "../../layout/rows.ts";
import { layoutSize } from "../../layout/setting.ts";

/** How a line's Effect field moves it: `Banner;delay;toRight`, `Scroll up;y1;y2;delay` or `Scroll down;y1;y2;delay`. */
export interface Scroll {
  readonly direction: "left" | "right" | "up" | "down";
  /** The milliseconds that it takes to move one script pixel. */
  readonly delay: number;
  /** The y at which a line that goes up or down comes into view. */
  readonly edge?: number;
}

/** The motion that libass reads in an Effect field, if any. */
export function scrollOf(effect: string): Scroll | undefined {
  if (!effect.includes(";")) return undefined;
  const [name, ...fields] = effect.split(";");
  const values = fields.map((field) => Number.parseInt(field, 10) || 0);
  if (name === "Banner") return { direction: values[1] ? "right" : "left", delay: values[0] };
  if (values.length < 3) return undefined;
  const [y1, y2, delay] = values;
  if (name === "Scroll up") return { direction: "up", delay, edge: Math.max(y1, y2) };
  if (name === "Scroll down") return { direction: "down", delay, edge: Math.min(y1, y2) };
  return undefined;
}

/** Whether a scroll goes sideways. libass does not wrap such a line. */
export const isBanner = ({ edge }: Scroll): boolean => edge === undefined;

function offsetAt({ box, flow: { setting } }: Layout, scroll: Scroll, time: number): Point {
  const { playResX, playResY } = setting.meta;
  const { width, height } = layoutSize(setting);
  const scale = isBanner(scroll) ? width / playResX : height / playResY;
  // libass takes a whole number of milliseconds for each pixel of the picture, and at least one.
  const distance = time / (Math.max(1, Math.trunc(scroll.delay / scale)) * scale);
  const { direction, edge = 0 } = scroll;
  if (direction === "left") return { x: playResX - distance - box.left, y: 0 };
  if (direction === "right") return { x: distance - box.right, y: 0 };
  return { x: 0, y: direction === "up" ? edge - distance - box.top : edge + distance - box.bottom };
}

/** A layout where a scroll has taken it, `time` ms after the line's start. Its cells are changed in place. */
export function scrolled(layout: Layout, scroll: Scroll, time: number): Layout {
  const { x, y } = offsetAt(layout, scroll, time);
  const anchor = { x: layout.anchor.x + x, y: layout.anchor.y + y };
  const rubies = layout.rubies.map((ruby) => ({ ...ruby, block: moveBlock(ruby.block, x, y) }));
  return { ...layout, ...moveBlock(layout, x, y), rubies, anchor, origin: layout.evaluation.line.origin ?? anchor };
}
