import type { TimeSpan } from "kirafx";
import { clamp, lerp } from "./curves.ts";

/** One of the drawings that are shown in turn where no tag can make a change. */
export interface Step extends TimeSpan {
  /** How far the change has come in the middle of its time, from 0 to 1. */
  readonly progress: number;
}

/** A step lasts about as long as a frame of film. */
const FRAME = 40;

/** Cuts a span into at most `most` steps that follow each other with no gap, on whole centiseconds. */
export function stepsOf({ startTime, endTime }: TimeSpan, most: number): Step[] {
  const count = clamp(Math.round((endTime - startTime) / FRAME), 1, most);
  const timeOf = (i: number): number => Math.round(lerp(startTime, endTime, i / count) / 10) * 10;
  const steps = Array.from({ length: count }, (_, i) => ({
    startTime: timeOf(i),
    endTime: timeOf(i + 1),
    progress: (i + 0.5) / count,
  }));
  return steps.filter((step) => step.endTime > step.startTime);
}
