import { KirafxError } from "../base/error.ts";
import type { Ffmpeg, VideoReader } from "../base/platform/video.ts";

function refuseToRead(file: string): never {
  const remedy = "Give its frame rate as the timestamps option, and draw a Renderer's frames over a <video> element";
  throw new KirafxError(`a page cannot read a video from a path. ${remedy}`, { file });
}

function refuseToRun(): never {
  throw new KirafxError("A page cannot run ffmpeg. Take the pictures from renderer.frame(time), or run this in Node");
}

export const videoReader: VideoReader = { read: refuseToRead, readSync: refuseToRead, countFrames: refuseToRead };

export const ffmpeg: Ffmpeg = {
  input: refuseToRun,
  output: refuseToRun,
  capture: refuseToRun,
  stream: refuseToRun,
  feed: refuseToRun,
};
