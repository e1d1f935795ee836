import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { checkOptions } from "../../base/options.ts";
import { retimed, stored } from "./retime.ts";

/** The options of `snapToFrames`. */
export interface SnapOptions {
  /** Whether karaoke, `\t` and `\move` stay where they are in the video. By default the text is left alone. */
  readonly inStep?: boolean;
}

/**
 * Moves starts and ends to midway between frames, where every player agrees. Lines show on the same frames as before.
 * @example
 * snapToFrames(io, io.lines);
 */
export function snapToFrames(io: Ass, lines: Iterable<Line>, options: SnapOptions = {}): ToolSummary {
  checkOptions(options, "snapToFrames", { inStep: "boolean" });
  const run = new ToolRun(io, lines, "snapToFrames");
  const { timestamps } = io;
  const snap = (time: number): number => {
    const snapped = stored(timestamps.snap(time, "start"));
    // Above 100 fps the nearest centisecond can belong to another frame.
    return timestamps.timeToFrame(snapped, "start") === timestamps.timeToFrame(time, "start") ? snapped : time;
  };
  return run.editEach((event) => {
    const startTime = snap(event.startTime);
    const endTime = snap(event.endTime);
    return options.inStep ? retimed(event, startTime, endTime) : { startTime, endTime };
  });
}
