import { defineEffect, param, snapToFrames } from "kirafx";

export default defineEffect({
  description: "Moves starts and ends to midway between frames, where every player agrees.",
  lines: "all",
  params: {
    inStep: param.boolean(false, { description: "Keeps karaoke, \\t and \\move where they are in the video." }),
  },
  run: ({ io, lines, params }) => snapToFrames(io, lines, params),
});
