import { clamp } from "../../base/number.ts";
import type { LineInfo } from "../protocol.ts";
import { mediaChanged, mediaTime, syncMedia } from "./media.ts";
import { watch } from "./signal.ts";
import { current, frameAt, frames, isShown, lastTime, looping, playing, result, speed, state, time } from "./store.ts";

export const SPEEDS = [0.1, 0.25, 0.5, 0.75, 1, 1.5, 2];

/** A looped line gets this long before and after it, for its lead-in and lead-out. */
const LOOP_MARGIN = 500;

/** The time between frames too; `time` is that of the frame it falls in. */
let position = 0;

export const loopSpan = ({ startTime, endTime }: LineInfo): [number, number] => [
  Math.max(0, startTime - LOOP_MARGIN),
  Math.min(lastTime(), endTime + LOOP_MARGIN),
];

function moveTo(ms: number): void {
  position = clamp(ms, 0, lastTime());
  time.value = frames.value.times[frameAt(position)];
}

export function seek(ms: number): void {
  moveTo(ms);
  const line = current.value;
  // Seeking out of a loop takes the loop along.
  if (looping.value && line && position !== clamp(position, ...loopSpan(line))) chooseCurrent();
  syncMedia(time.value);
}

export function stepFrames(count: number): void {
  playing.value = false;
  const { times } = frames.value;
  seek(times[clamp(frameAt(time.value) + count, 0, times.length - 1)]);
}

/** Goes to the first frame at or after a time. */
export function seekStart(ms: number): void {
  const { times } = frames.value;
  seek(times[Math.min(frameAt(ms - 1) + (ms > 0 ? 1 : 0), times.length - 1)]);
}

export function goToLine(line: LineInfo, ms = line.startTime): void {
  current.value = line;
  seekStart(ms);
}

/** Goes to the next or the previous line, passing over those that start with the current one. */
export function stepLines(direction: 1 | -1): void {
  const lines = result.value?.lines ?? [];
  const from = current.value && (looping.value || isShown(current.value)) ? current.value.startTime : time.value;
  const start = direction > 0 ? lines.find((l) => l.startTime > from) : lines.findLast((l) => l.startTime < from);
  const together = lines.filter((line) => line.startTime === start?.startTime);
  if (start) goToLine(together.find((line) => line.style === current.value?.style) ?? together[0]);
}

export function changeSpeed(direction: 1 | -1): void {
  speed.value = SPEEDS[clamp(SPEEDS.indexOf(speed.value) + direction, 0, SPEEDS.length - 1)];
}

/** The current line becomes one on screen, of the same style if there is one, or else the next to come. */
function chooseCurrent(): void {
  const lines = result.value?.lines ?? [];
  const shown = lines.filter(isShown);
  const alike = shown.find((line) => line.style === current.value?.style);
  current.value = alike ?? shown[0] ?? lines.find((line) => line.startTime > time.value) ?? lines.at(-1);
}

function advance(elapsed: number): void {
  const next = mediaTime() ?? position + elapsed * speed.value;
  const [start, end] = looping.value && current.value ? loopSpan(current.value) : [];
  if (start !== undefined && end !== undefined && next >= end) seek(start);
  else moveTo(next);
  if (position >= lastTime()) playing.value = false;
}

export function mountPlayer(): void {
  let request = 0;
  playing.listen(() => {
    cancelAnimationFrame(request);
    if (playing.value && time.value >= lastTime()) moveTo(0);
    syncMedia(time.value);
    let before = performance.now();
    const tick = (): void => {
      const now = performance.now();
      request = requestAnimationFrame(tick);
      advance(now - before);
      before = now;
    };
    if (playing.value) tick();
  });
  mediaChanged.listen(() => syncMedia(time.value));
  watch([time], () => {
    if (!current.value || !(looping.value || isShown(current.value))) chooseCurrent();
  });
  let isFirst = true;
  result.listen(() => {
    const lines = result.value?.lines ?? [];
    current.value = lines.find((line) => line.i === current.value?.i);
    if (isFirst) seekStart(state.value?.startAt ?? 0);
    else moveTo(position);
    if (!current.value) chooseCurrent();
    isFirst = false;
  });
}
