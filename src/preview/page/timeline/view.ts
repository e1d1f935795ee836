import { clamp } from "../../../base/number.ts";
import { Signal } from "../signal.ts";
import { lastTime } from "../store.ts";

const SHORTEST = 500;

/** The stretch of time that the timeline shows. */
export const view = new Signal({ start: 0, length: 20_000 });

export function setView(start: number, length = view.value.length): void {
  const kept = clamp(length, SHORTEST, Math.max(SHORTEST, lastTime()));
  view.value = { start: clamp(start, 0, Math.max(0, lastTime() - kept)), length: kept };
}

/** Shows `factor` times as long a stretch, with the time `about` staying where it is. */
export function zoom(factor: number, about: number): void {
  const { start, length } = view.value;
  const next = clamp(length * factor, SHORTEST, Math.max(SHORTEST, lastTime()));
  setView(about - ((about - start) * next) / length, next);
}

/** Turns the page if a time is out of view. */
export function reveal(ms: number): void {
  const { start, length } = view.value;
  if (ms < start || ms > start + length) setView(ms - length / 8);
}
