import { defineEffect, interpolateKeys, param } from "kirafx";
import { BLEND, withBlend } from "./shared/blend.ts";
import { marked } from "./shared/lists.ts";

const FRAMES = { fill: "frames" };
const LINES = { fill: "lines" };

export default defineEffect({
  description: "Animates the tags that differ between key lines, frame by frame.",
  lines: "visible",
  params: {
    fill: param.choice("frames", ["frames", "lines"], {
      description: "Makes new lines for the frames between keys, or changes the lines that are there.",
    }),
    step: param.integer(1, {
      min: 1,
      unit: "frames",
      showIf: FRAMES,
      description: "How long each line lasts at least.",
    }),
    mark: param.text("key", {
      showIf: LINES,
      description: "The Actor or Effect of keys besides the first and last lines.",
    }),
    every: param.integer(0, {
      min: 0,
      unit: "lines",
      showIf: LINES,
      description: "Also takes lines this far apart as keys.",
    }),
    ...BLEND,
  },
  run({ io, lines, params: { mark, every, ...params } }) {
    const isMarked = marked(mark);
    interpolateKeys(io, lines, { ...withBlend(params), isKey: (line, i) => isMarked(line) || i % every === 0 });
  },
});
