import { defineEffect, param, resample } from "kirafx";

const side = { min: 1, max: 100_000, unit: "px" };
const pasted = { ...side, min: 0, description: "For lines pasted from a script of this size. Only they change." };

export default defineEffect({
  description: "Changes the script's resolution: styles, margins, tags, drawings and clips.",
  lines: "all",
  params: {
    width: param.integer(1920, { ...side, description: "The new PlayResX." }),
    height: param.integer(1080, { ...side, description: "The new PlayResY." }),
    aspect: param.choice("keep", ["keep", "stretch", "fit", "fill"], {
      description: "If the shape changes: the video is the same, was stretched, was given bars, or was cropped.",
    }),
    resizedVideo: param.boolean(false, { description: "Keeps blur and perspective as they were on the old video." }),
    fromWidth: param.integer(0, pasted),
    fromHeight: param.integer(0, pasted),
  },
  presets: { "720p": { width: 1280, height: 720 }, "2160p": { width: 3840, height: 2160 } },
  run({ io, lines, params: { fromWidth, fromHeight, ...options } }) {
    const from = fromWidth || fromHeight ? { width: fromWidth, height: fromHeight } : undefined;
    resample(io, lines, { ...options, from });
  },
});
