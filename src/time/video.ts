import { videoReader } from "../base/platform/video.ts";
import { type ColorMatrix, guessStandard, type Standard } from "../color/ycbcr.ts";
import type { FrameTicks } from "./clock.ts";
import type { VideoSize } from "./dummy-video.ts";

/** What can be asked of a video. The size is in its header; the frames take a pass over the whole file. */
export interface VideoFacts {
  readonly frames: FrameTicks;
  readonly size: VideoSize;
  readonly color: StatedColor;
  /** Until its longest track ends, in ms. */
  readonly duration: number;
}

/** What a video says of its colours. Many name no standard. */
export interface StatedColor {
  readonly standard?: Standard | "RGB";
  readonly isFullRange: boolean;
}

export type VideoFact = keyof VideoFacts;

/** The matrix that players show a video by: the one it names, or else a guess from its size. */
export function readVideoMatrix(file: string): ColorMatrix {
  const { standard, isFullRange } = videoReader.readSync(file, "color");
  if (standard === "RGB") return "None";
  return `${isFullRange ? "PC" : "TV"}.${standard ?? guessStandard(videoReader.readSync(file, "size"))}`;
}
