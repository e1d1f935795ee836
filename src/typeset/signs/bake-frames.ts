import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { checkOptions } from "../../base/options.ts";
import { hasTimes } from "../../format/tags/slots.ts";
import type { FramesOptions } from "../../time/frames.ts";
import { SignRun, type SignSummary } from "./convert.ts";
import { stills } from "./stills.ts";

/**
 * Turns `\t`, `\move`, `\fad`, `\fade` and karaoke into one static line a video frame, and merges equal frames.
 * @example
 * bakeFrames(io, io.sources, { step: 2 });
 */
export function bakeFrames(io: Ass, lines: Iterable<Line>, options: FramesOptions = {}): SignSummary {
  const { step } = checkOptions(options, "bakeFrames", ["step"]);
  const run = new SignRun(io, lines, "bakeFrames", "bake-frames");
  // Refuses a bad step before any line is touched.
  io.frames(0, 0, { step });
  return run.convertEach((sign) => (!sign.isEmpty && sign.has(hasTimes) ? stills(io, sign, step) : undefined));
}
