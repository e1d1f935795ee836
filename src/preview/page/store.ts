import type { LineInfo, PieceKind, PreviewState, ResultInfo, RunProgress } from "../protocol.ts";
import { Signal } from "./signal.ts";

/** When each frame is shown, and how many events are on screen then. */
export interface Frames {
  readonly times: Int32Array;
  readonly counts: Int32Array;
}

export const BACKGROUNDS = ["video", "slate", "checker", "black", "white"] as const;

// From the server.
export const connected = new Signal(true);
export const state = new Signal<PreviewState | undefined>(undefined);
export const progress = new Signal<RunProgress>(0);
export const result = new Signal<ResultInfo | undefined>(undefined);
export const frames = new Signal<Frames>({ times: Int32Array.of(0), counts: Int32Array.of(0) });

// The playhead. `time` is always that of a frame.
export const time = new Signal(0);
/** Where the playhead last jumped to. libass stacks lines as they have appeared since then. */
export const playingSince = new Signal(0);
export const playing = new Signal(false);
export const speed = new Signal(1);
export const muted = new Signal(false);
export const looping = new Signal(false);
/** The line that the line keys and the loop act on. */
export const current = new Signal<LineInfo | undefined>(undefined);

// What the stage shows.
export const boxes = new Signal<readonly PieceKind[]>([]);
export const background = new Signal<(typeof BACKGROUNDS)[number]>("video");

/** The frame on screen at a time. */
export function frameAt(ms: number): number {
  const { times } = frames.value;
  let low = 0;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= ms) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The time of the last frame. */
export const lastTime = (): number => frames.value.times[frames.value.times.length - 1];

export const isShown = ({ startTime, endTime }: Pick<LineInfo, "startTime" | "endTime">): boolean =>
  startTime <= time.value && time.value < endTime;

export function toggleBoxes(kind: PieceKind): void {
  boxes.value = boxes.value.includes(kind) ? boxes.value.filter((other) => other !== kind) : [...boxes.value, kind];
}
