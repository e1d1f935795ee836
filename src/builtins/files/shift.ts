import { Convert, defineEffect, param, shiftTimes } from "kirafx";

/** The hours may be left out, as in `1:02.5`. */
const time = (text: string): number | undefined =>
  text === "" ? undefined : Convert.time(/^\s*\d+:\d+(\.\d*)?\s*$/.test(text) ? `0:${text.trim()}` : text);

export default defineEffect({
  description: "Moves lines in time, by milliseconds, by frames, or from an old time to a new one.",
  lines: "all",
  params: {
    by: param.number(0, { unit: "ms", step: 10, description: "Negative is earlier." }),
    frames: param.integer(0, { description: "Frames of the video; negative is earlier." }),
    from: param.text("", { description: "A time as it is, such as 0:01:02.50." }),
    to: param.text("", { description: "What that time should become." }),
    edge: param.choice("both", ["both", "start", "end"], { description: "Which times move." }),
    inStep: param.boolean(true, {
      description: "Keeps karaoke, \\t and \\move where they are in the video.",
      showIf: { edge: ["start", "end"] },
    }),
  },
  run({ io, lines, params }) {
    if (!(params.by || params.frames || params.from || params.to))
      io.warn("Nothing moves: set by, frames, or from and to");
    shiftTimes(io, lines, { ...params, from: time(params.from), to: time(params.to) });
  },
});
