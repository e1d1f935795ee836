import { bakeFrames, defineEffect, param } from "kirafx";

export default defineEffect({
  description: "Turns transforms, moves, fades and karaoke into one static line a frame.",
  lines: "visible",
  params: { step: param.integer(1, { min: 1, unit: "frames", description: "How long each line lasts at least." }) },
  run({ io, lines, params }) {
    bakeFrames(io, lines, params);
  },
});
