import type { Ass } from "../../ass/ass.ts";
import { lazy } from "../../base/lazy.ts";
import { runtime } from "../../base/platform/runtime.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { splitRanges } from "../../layout/cell.ts";
import { TooLargeToDraw } from "../../render/libass/libass.ts";
import { type FrameCost, Renderer } from "../../render/renderer.ts";
import { formatTime } from "../../time/ass-time.ts";
import type { Timestamps } from "../../time/timestamps.ts";
import type { Finding } from "./finding.ts";
import { framesToPlay } from "./frames-to-play.ts";

/** A frame that took too long. */
interface Slow extends FrameCost {
  readonly frame: number;
  readonly budget: number;
}

/** Slow frames this close, in ms, are one finding. */
const NEAR = 1000;
/** How many frames are played before those that are timed again, to fill libass's caches. */
const RUN_UP = 12;

/** The ms by which the processor clock moves at a time: a few thousandths on Linux, but over 15 on Windows. */
function processorClockStep(): number {
  const nextTick = (from: number): number => {
    const deadline = performance.now() + 200;
    let now = from;
    while (now === from && performance.now() < deadline) now = runtime.processorTime();
    return now;
  };
  const first = nextTick(runtime.processorTime());
  return nextTick(first) - first || Infinity;
}

/** A frame's cost, without the time that other programs had the processor, as far as a clock with this `step` can tell. */
function measure(renderer: Renderer, time: number, step: number): FrameCost {
  const before = runtime.processorTime();
  const cost = renderer.cost(time);
  const used = runtime.processorTime() - before;
  return { ...cost, drawTime: Math.min(cost.drawTime, used + step) };
}

function describe(slow: readonly Slow[], timestamps: Timestamps): Finding {
  const worst = slow.reduce((a, b) => (b.drawTime > a.drawTime ? b : a));
  const first = slow[0].frame;
  const last = slow[slow.length - 1].frame;
  const [startTime, endTime] = [first, last + 1].map((frame) => timestamps.frameToTime(frame));
  const at = (frame: number): string => `${frame} (${formatTime(timestamps.frameToTime(frame))})`;
  const which =
    first === last
      ? `Frame ${at(first)} is too slow. It`
      : `${slow.length} frames from ${at(first)} to ${at(last)} are too slow. The worst, ${at(worst.frame)},`;
  const times = `takes ${Math.round(worst.drawTime)} ms of the ${Math.round(worst.budget)} that it has`;
  const load = `${worst.events} line${worst.events === 1 ? "" : "s"} and ${(worst.pixels / 1e6).toFixed(1)} megapixels of bitmaps`;
  return { code: "slow-frames", message: `${which} ${times}, with ${load}`, startTime, endTime };
}

/** Slow frames in runs, by how near they are. */
function inRuns(slow: readonly Slow[], timestamps: Timestamps): Slow[][] {
  const times = slow.map(({ frame }) => timestamps.frameToTime(frame));
  return splitRanges(slow.length, (i) => times[i] - times[i - 1] > NEAR).map(([start, end]) => slow.slice(start, end));
}

/** Plays the file through libass, and reports the frames that take longer than `budget` ms, or than they are shown. */
export function slowFrames(
  io: Ass,
  events: readonly AssEvent[],
  budget: number | undefined,
  onProgress?: (fraction: number) => void,
): Finding[] {
  const { timestamps } = io;
  const renderer = new Renderer(io);
  const clockStep = processorClockStep();
  const tooLarge = new Map<number | undefined, Finding>();
  let skipUntil = -Infinity;
  function play(first: number, end: number, onFrame?: () => void): Slow[] {
    const slow: Slow[] = [];
    for (let frame = first; frame < end; frame++) {
      const time = timestamps.frameToTime(frame);
      const own = budget ?? timestamps.frameToTime(frame + 1) - time;
      onFrame?.();
      if (time < skipUntil) continue;
      try {
        const cost = measure(renderer, time, clockStep);
        if (cost.drawTime > own) slow.push({ ...cost, frame, budget: own });
      } catch (error) {
        if (!(error instanceof TooLargeToDraw)) throw error;
        const { line } = error;
        tooLarge.set(line, { code: "past-limit", message: (error.cause as Error).message, line });
        // The rest of that line's frames would each be refused in turn.
        skipUntil = events.find(({ lineNumber }) => lineNumber === line)?.endTime ?? Infinity;
      }
    }
    return slow;
  }
  const ranges = framesToPlay(events, timestamps);
  const total = ranges.reduce((sum, [first, end]) => sum + end - first, 0);
  let done = 0;
  const suspects = ranges.flatMap(([first, end]) => play(first, end, () => onProgress?.(++done / total)));
  // WebAssembly is compiled as it first runs, which a player does not pay for, so a frame must be slow twice.
  const tiny = lazy(() => new Renderer(io, { width: 16 }));
  const slow = inRuns(suspects, timestamps).flatMap((run) => {
    const first = run[0].frame;
    const last = run[run.length - 1].frame;
    skipUntil = -Infinity;
    // A change of size empties libass's caches, which hold these very frames.
    tiny().cost(timestamps.frameToTime(first));
    const frames = new Set(run.map(({ frame }) => frame));
    return play(Math.max(0, first - RUN_UP), last + 1).filter(({ frame }) => frames.has(frame));
  });
  return [...tooLarge.values(), ...inRuns(slow, timestamps).map((run) => describe(run, timestamps))];
}
