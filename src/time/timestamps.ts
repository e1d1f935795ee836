import { finite } from "../base/arguments.ts";
import { KirafxError } from "../base/error.ts";
import { type FilePath, readSource, toPath } from "../base/file-path.ts";
import { oneOf } from "../base/names.ts";
import { videoReader } from "../base/platform/video.ts";
import { lastWhere } from "../base/search.ts";
import { type Clock, spanClock, type TimestampsOptions, tickClock } from "./clock.ts";
import { parseDummyVideo } from "./dummy-video.ts";
import { type FrameRate, frameLength } from "./rate.ts";
import { parseTimecodes } from "./timecodes.ts";

/**
 * Which time of a frame is meant: `exact` is when the frame is shown, and `start` and `end` are the times to give
 * a line that begins or ends on it. Those lie midway between two frames, so they are right in every player.
 */
export type TimeKind = "exact" | "start" | "end";

const KINDS = ["exact", "start", "end"];
const FURTHEST = 1e12;

function check(value: number, name: string, kind: TimeKind): void {
  if (Math.abs(finite(value, name)) > FURTHEST) throw new KirafxError(`${name} of ${value} is beyond any video`);
  oneOf(kind, "kind of time", KINDS);
}

/**
 * When each frame of a video is shown, at a constant or a variable rate.
 * @example
 * Timestamps.fromFps("24000/1001").timeToFrame(105); // 2
 */
export class Timestamps {
  /** Frames a second; the mean, if the rate varies. */
  readonly fps: number;
  /** How many frames there are, if the source says. Later frames are taken to go on at the same rate. */
  readonly frameCount: number | undefined;
  /**
   * A frame's exact time, with no check of the argument.
   * @internal
   */
  readonly exactTime: (frame: number) => number;

  private constructor(clock: Clock) {
    this.fps = 1000 / clock.frameLength;
    this.frameCount = clock.frameCount;
    this.exactTime = clock.timeOf;
  }

  /** From a constant rate. `23.976` is taken as written, and is not quite `24000/1001`. */
  static fromFps(fps: FrameRate, options: TimestampsOptions = {}): Timestamps {
    return new Timestamps(spanClock([{ first: 0, length: frameLength(fps) }], options));
  }

  /** From a timecode file of format v1, v2 or v4: its path, or its bytes. */
  static fromFile(file: FilePath | Uint8Array | ArrayBuffer, options: TimestampsOptions = {}): Timestamps {
    const { bytes, path } = readSource(file, "Expected the path of a timecode file", "timecode file");
    return new Timestamps(parseTimecodes(bytes, path, options));
  }

  /**
   * From an mkv, webm or mp4 file, any other that ffprobe reads, or Aegisub's `?dummy:` video. The result is cached.
   * @example
   * const io = await Ass.load("song.ass", { timestamps: await Timestamps.fromVideo("op.mkv") });
   */
  static async fromVideo(file: FilePath, options: TimestampsOptions = {}): Promise<Timestamps> {
    const path = toPath(file, "Expected the path of a video");
    return (
      Timestamps.fromDummy(path, options) ?? new Timestamps(tickClock(await videoReader.read(path, "frames"), options))
    );
  }

  /** @internal */
  static fromVideoSync(file: FilePath, options: TimestampsOptions = {}): Timestamps {
    const path = toPath(file, "Expected the path of a video");
    return (
      Timestamps.fromDummy(path, options) ?? new Timestamps(tickClock(videoReader.readSync(path, "frames"), options))
    );
  }

  private static fromDummy(video: string, options: TimestampsOptions): Timestamps | undefined {
    const dummy = parseDummyVideo(video);
    if (!dummy) return undefined;
    const clock = spanClock([{ first: 0, length: frameLength(dummy.fps) }], options);
    return new Timestamps({ ...clock, frameCount: dummy.frameCount });
  }

  /**
   * A frame's time in whole milliseconds. Frames count from 0.
   * @example
   * io.writeLine(line, { startTime: io.timestamps.frameToTime(240, "start") });
   */
  frameToTime(frame: number, kind: TimeKind = "exact"): number {
    check(frame, "A frame number", kind);
    if (!Number.isInteger(frame)) throw new KirafxError(`A frame number must be whole, not ${frame}`);
    return kind === "exact" ? this.exactTime(frame) : this.boundary(kind === "start" ? frame : frame + 1);
  }

  /** The frame on screen at a time (`exact`), or the first or last frame of a line with that `start` or `end`. */
  timeToFrame(ms: number, kind: TimeKind = "exact"): number {
    check(ms, "A time", kind);
    const latest = kind === "exact" ? ms : Math.ceil(ms) - 1;
    const frame = lastWhere(Math.floor((ms * this.fps) / 1000), (n) => this.exactTime(n) <= latest);
    return (kind === "start" ? frame + 1 : frame) + 0;
  }

  /**
   * A time moved onto its frame. A line whose start and end are snapped shows on the same frames as before.
   * @example
   * io.timestamps.snap(line.startTime, "start");
   */
  snap(ms: number, kind: TimeKind = "exact"): number {
    return this.frameToTime(this.timeToFrame(ms, kind), kind);
  }

  /**
   * The time between a frame and the one before it, with no check of the argument.
   * @internal
   */
  boundary(frame: number): number {
    const time = this.exactTime(frame);
    const middle = Math.ceil((this.exactTime(frame - 1) + time) / 2);
    return time >= 0 ? Math.max(0, middle) : middle;
  }
}
