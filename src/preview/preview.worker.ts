import { resolve } from "node:path";
import type { Ass } from "../ass/ass.ts";
import { colorShiftOf, videoMatrixOf } from "../render/colors.ts";
import { mediaOf } from "../render/media.ts";
import { frameOf } from "../render/view.ts";
import { serveRun } from "../runner/live/serve.ts";
import { Timestamps } from "../time/timestamps.ts";
import type { RunData } from "./result.ts";

serveRun((io: Ass): RunData => {
  const {
    fonts,
    strictFonts,
    verticalKanji,
    furigana,
    detectFurigana,
    aspect,
    metrics,
    timestamps: given,
  } = io.options;
  const timestamps = given instanceof Timestamps ? given.fps : given;
  const { video, timecodes } = io.meta;
  const load = { fonts, strictFonts, verticalKanji, furigana, detectFurigana, aspect, metrics, timestamps };
  const videoMatrix = videoMatrixOf(io);
  const colors = { colorShift: colorShiftOf(io, videoMatrix), videoMatrix };
  return { input: io.path && resolve(io.path), load, video, timecodes, media: mediaOf(io), ...frameOf(io), ...colors };
});
