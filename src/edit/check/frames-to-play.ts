import type { EventFields } from "../../format/event.ts";
import type { Timestamps } from "../../time/timestamps.ts";

/** From a first frame to one past the last. */
export type FrameRange = readonly [first: number, end: number];

/** Where no line starts or ends for more frames than this, only some of them are played. */
const LONGEST_PLAYED = 600;
/** Of such a stretch: so many frames at each end, where fades are, and so many bursts of so many between. */
const SAMPLE = { end: 150, bursts: 30, burst: 10 };

/** The stretches between one start or end of a line and the next, in which something is shown. */
function stretches(events: readonly EventFields[], timestamps: Timestamps): FrameRange[] {
  const changes = new Map<number, number>();
  const count = (time: number, change: number): void => void changes.set(time, (changes.get(time) ?? 0) + change);
  for (const { startTime, endTime } of events.filter((event) => event.endTime > event.startTime)) {
    count(startTime, 1);
    count(endTime, -1);
  }
  const times = [...changes.keys()].sort((a, b) => a - b);
  const found: FrameRange[] = [];
  let shown = 0;
  for (const [i, time] of times.entries()) {
    shown += changes.get(time) ?? 0;
    if (shown > 0) found.push([timestamps.timeToFrame(time, "start"), timestamps.timeToFrame(times[i + 1], "start")]);
  }
  return found;
}

function sampled([first, end]: FrameRange): FrameRange[] {
  if (end - first <= LONGEST_PLAYED) return [[first, end]];
  const middle = first + SAMPLE.end;
  const spacing = (end - SAMPLE.end - middle) / SAMPLE.bursts;
  const bursts = Array.from({ length: SAMPLE.bursts }, (_, i): FrameRange => {
    const start = middle + Math.floor(i * spacing);
    return [start, start + SAMPLE.burst];
  });
  return [[first, middle], ...bursts, [end - SAMPLE.end, end]];
}

/** The frames to time, in order: all on which something is shown, but for a sample of a very long, unbroken stretch. */
export function framesToPlay(events: readonly EventFields[], timestamps: Timestamps): FrameRange[] {
  return stretches(events, timestamps).flatMap(sampled);
}
