import type { VideoFact, VideoFacts } from "../../time/video.ts";

export { ffmpeg, videoReader } from "#platform/video";

/** Reads what a video file says of itself. */
export interface VideoReader {
  /** One fact about a video, from a cache if it is there. */
  read<Fact extends VideoFact>(file: string, fact: Fact): Promise<VideoFacts[Fact]>;
  /** The same for code that cannot await. */
  readSync<Fact extends VideoFact>(file: string, fact: Fact): VideoFacts[Fact];
  /** The frames in a video that has just been written: 0 if it cannot be read, and undefined if it is cut short. */
  countFrames(file: string): Promise<number | undefined>;
}

/** The one way to call ffmpeg. A failure is an error that quotes it, whatever its exit code was. */
export interface Ffmpeg {
  /** The arguments that open a file from `ms` on, without letting a playlist reach the network. */
  input(path: string, ms: number): string[];
  /** The argument that names a file to write. */
  output(path: string): string;
  /** Runs ffmpeg and returns up to `size` bytes of its output. */
  capture(args: readonly string[], size: number): Uint8Array;
  /** Runs ffmpeg and gives its output in pieces of `length` bytes, no faster than they are taken. */
  stream(args: readonly string[], length: number): AsyncIterable<Uint8Array>;
  /** Runs ffmpeg, feeding it `input` no faster than it reads, and gives the complaints that did not stop it. */
  feed(args: readonly string[], input: Iterable<Uint8Array>): Promise<string>;
}
