import type { Ffmpeg, VideoReader } from "../base/platform/video.ts";
import { countFrames, readVideo, readVideoSync } from "./media/facts.ts";
import { feedFfmpeg, ffmpegInput, ffmpegOutput, ffmpegPath, streamFfmpeg } from "./media/ffmpeg.ts";

export const videoReader: VideoReader = { read: readVideo, readSync: readVideoSync, countFrames };

export const ffmpeg: Ffmpeg = {
  input: ffmpegInput,
  output: ffmpegPath,
  capture: ffmpegOutput,
  stream: streamFfmpeg,
  feed: feedFfmpeg,
};
