import { changeFrameRate, defineEffect, param, Timestamps } from "kirafx";

export default defineEffect({
  description: "Retimes lines and their tags for the same frames played at another rate.",
  lines: "all",
  params: {
    from: param.text("", { description: "The rate they are timed to. By default the video's, --fps or --timecodes." }),
    to: param.text("25", { description: "The new rate, such as 25 or 24000/1001." }),
    timecodes: param.file("", { description: "A timecode file, for a new rate that varies." }),
  },
  run({ io, lines, params }) {
    const to = params.timecodes ? Timestamps.fromFile(params.timecodes) : params.to;
    changeFrameRate(io, lines, { from: params.from || undefined, to });
  },
});
