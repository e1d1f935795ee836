import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { checkOptions } from "../../base/options.ts";
import type { FrameRate } from "../../time/rate.ts";
import { Timestamps } from "../../time/timestamps.ts";
import { isTemplate } from "./is-template.ts";
import { retimed, sameBoundary, sameFrame } from "./retime.ts";

/** The options of `changeFrameRate`. */
export interface FrameRateOptions {
  /** The rate that the lines are timed to: `io.timestamps` by default. */
  readonly from?: FrameRate | Timestamps;
  /** The rate that the same frames are now played at. */
  readonly to: FrameRate | Timestamps;
}

const timestampsOf = (rate: FrameRate | Timestamps): Timestamps =>
  rate instanceof Timestamps ? rate : Timestamps.fromFps(rate);

/**
 * Retimes lines, with their karaoke, `\t`, `\move` and fades, for the same frames played at another rate.
 * @example
 * changeFrameRate(io, io.lines, { from: "24000/1001", to: 25 });
 */
export function changeFrameRate(io: Ass, lines: Iterable<Line>, options: FrameRateOptions): ToolSummary {
  checkOptions(options, "changeFrameRate", { from: "any", to: "any" });
  const run = new ToolRun(io, lines, "changeFrameRate");
  const to = timestampsOf(options.to);
  const from = timestampsOf(options.from ?? io.timestamps);
  return run.editEach((event) => {
    if (isTemplate(event)) return undefined;
    const start = sameBoundary(event.startTime, from, to);
    const end = sameBoundary(event.endTime, from, to);
    // Tag times count from the start, so they go with it when it is rounded.
    const drift = start - sameFrame(event.startTime, from, to);
    const when = (time: number): number => (time === event.endTime ? end : sameFrame(time, from, to) + drift);
    return retimed(event, start, end, when);
  });
}
