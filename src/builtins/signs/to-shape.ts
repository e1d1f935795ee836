import { clipsToShapes, combineWithClips, defineEffect, param, shapesToClips, signsToShapes } from "kirafx";

export default defineEffect({
  description: "Turns text into drawings, drawings into clips and back, or combines a drawing with its clip.",
  lines: "visible",
  params: {
    mode: param.choice("text", ["text", "to-clip", "from-clip", "union", "intersect", "difference", "xor"], {
      description: "What to convert, or how to combine each drawing with its clip.",
    }),
    bake: param.boolean(false, {
      description: "Puts rotation, shear, perspective and scale into the points instead of keeping their tags.",
      showIf: { mode: "text" },
    }),
    cut: param.boolean(true, {
      description: "Cuts a line up in time where no tags can follow its animation. Off, such a line is left alone.",
    }),
  },
  run({ io, lines, params: { mode, bake, cut } }) {
    if (mode === "text") signsToShapes(io, lines, { bake, cut });
    else if (mode === "to-clip") shapesToClips(io, lines);
    else if (mode === "from-clip") clipsToShapes(io, lines, { cut });
    else combineWithClips(io, lines, { operation: mode, cut });
  },
});
