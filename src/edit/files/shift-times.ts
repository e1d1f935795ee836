import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { isTemplate } from "./is-template.ts";
import { retimed, sameBoundary, stored } from "./retime.ts";

/** The options of `shiftTimes`. `by`, `frames` and the step from `from` to `to` add up. */
export interface ShiftTimesOptions {
  /** Milliseconds; negative is earlier. */
  readonly by?: number;
  /** Frames of `io.timestamps`. Each line then shows on exactly the frames that many later. */
  readonly frames?: number;
  /** A time as it is, in ms. */
  readonly from?: number;
  /** What that time should become. */
  readonly to?: number;
  /** Which times move: `both` by default. */
  readonly edge?: "both" | "start" | "end";
  /** With one edge moving, whether karaoke, `\t` and `\move` stay where they are in the video. They do by default. */
  readonly inStep?: boolean;
}

/**
 * Moves lines in time. A line pushed past the start of the video is cut at 0, with its karaoke and motion in step.
 * @example
 * shiftTimes(io, io.lines, { by: -1500 });
 */
export function shiftTimes(io: Ass, lines: Iterable<Line>, options: ShiftTimesOptions): ToolSummary {
  const edges = ["both", "start", "end"];
  checkOptions(options, "shiftTimes", {
    by: "number",
    frames: "number",
    from: "number",
    to: "number",
    edge: edges,
    inStep: "boolean",
  });
  const { by = 0, frames = 0, from, to, edge = "both", inStep = true } = options;
  if ((from === undefined) !== (to === undefined)) {
    throw new KirafxError("To shift from an old time to a new one, give both from and to");
  }
  if (!Number.isInteger(frames)) throw new KirafxError(`frames must be a whole number, not ${frames}`);
  const offset = Math.round((finite(by, "by") + finite(to ?? 0, "to") - finite(from ?? 0, "from")) / 10) * 10;
  const run = new ToolRun(io, lines, "shiftTimes");
  const timestamps = frames === 0 ? undefined : io.timestamps;
  const moved = (time: number): number =>
    offset + (timestamps ? sameBoundary(time, timestamps, timestamps, frames) : time);
  return run.editEach((event, line) => {
    if (isTemplate(event)) return undefined;
    const startTime = edge === "end" ? event.startTime : moved(event.startTime);
    const endTime = edge === "start" ? event.endTime : moved(event.endTime);
    if (event.endTime > event.startTime && stored(endTime) <= stored(startTime)) {
      if (edge !== "both") throw new KirafxError("The shift would leave this line no time on screen");
      if (!event.comment) io.warn("The line now ends before the video starts", line);
      return { startTime, endTime };
    }
    if (edge !== "both") return inStep ? retimed(event, startTime, endTime) : { startTime, endTime };
    if (startTime >= 0) return { startTime, endTime };
    return retimed(event, 0, endTime, (time) => time + startTime - event.startTime);
  });
}
