import { clamp } from "../base/number.ts";
import type { Face } from "../font/face.ts";
import type { RunState } from "../format/tags/state.ts";
import { glyphAspect, type LayoutSetting, layoutSize } from "./setting.ts";

/** A distance that is lost when libass rounds. */
export const NEGLIGIBLE = 1 / 64;

/** A size or scale held far above any real one, and low enough for every product to stay finite. */
export function bounded(value: number): number {
  return clamp(value, -1e7, 1e7);
}

/** Script pixels to one unit of a face, across and down; or to one unit of a drawing, if there is no face. */
export function unitOf(face: Face | undefined, state: RunState, setting: LayoutSetting): [x: number, y: number] {
  const x = bounded(state.fscx) / 100;
  const y = bounded(state.fscy) / 100;
  if (!face) return [x, y];
  const size = Math.abs(bounded(state.fs)) / face.height;
  return [x * size * glyphAspect(setting), y * size];
}

/** Rounds a width as libass does, to 1/64 of a pixel of the picture. Halves are common, and go to the even step. */
export function roundWidth(width: number, setting: LayoutSetting): number {
  if (setting.metrics === "aegisub") return width;
  const steps = (64 * layoutSize(setting).width) / setting.meta.playResX;
  const exact = width * steps;
  const isHalf = Math.abs(exact - Math.floor(exact) - 0.5) < 1e-7;
  return (isHalf ? 2 * Math.round(exact / 2) : Math.round(exact)) / steps;
}

/** The room that `\fsp` adds after a cluster. */
export function spacingOf({ fsp, fscx }: RunState, setting: LayoutSetting): number {
  return fsp === 0 ? 0 : roundWidth((bounded(fsp) * bounded(fscx)) / 100, setting);
}
