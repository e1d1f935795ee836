import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { KirafxError } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { STANDARDS } from "../../color/ycbcr.ts";
import type { VideoFact, VideoFacts } from "../../time/video.ts";
import { ffmpegInput } from "./ffmpeg.ts";

interface Stream {
  readonly width: number;
  readonly height: number;
  readonly time_base: string;
  readonly sample_aspect_ratio?: string;
  readonly color_space?: string;
  readonly color_range?: string;
  readonly pix_fmt?: string;
}

interface Report {
  readonly streams?: Stream[];
  readonly format?: { start_time?: string; duration?: string };
  readonly packets?: { pts?: number; flags?: string }[];
  readonly frames?: { best_effort_timestamp?: number }[];
}

/** ffprobe can end with the code for success and yet have printed no report, or half of one. */
function readReport(printed: string, file: string): Report {
  try {
    return JSON.parse(printed) ?? {};
  } catch (cause) {
    throw new KirafxError("ffprobe gave no whole report of the video. Try ffprobe alone on it", { file, cause });
  }
}

async function ask(file: string, entries: string) {
  const query = ["-v", "error", "-select_streams", "V:0", "-show_entries", entries, "-of", "json=compact=1"];
  const { stdout } = await promisify(execFile)("ffprobe", [...query, ...ffmpegInput(file, 0)], {
    maxBuffer: 500_000_000,
    windowsHide: true,
  }).catch((cause: NodeJS.ErrnoException) => {
    const problem =
      cause.code === "ENOENT"
        ? "not a readable mkv, webm or mp4 video. For other kinds install ffprobe, which comes with FFmpeg"
        : "not a video that kirafx or ffprobe can read";
    throw new KirafxError(`${problem}. A frame rate or a timecode file can be given instead`, { file, cause });
  });
  const { streams, format, packets = [], frames = [] } = readReport(stdout, file);
  if (!streams?.length) throw new KirafxError("it has no video track", { file });
  return { stream: streams[0], format, packets, frames };
}

/** Frames that come out of the decoder last may have no time; they follow at the pace of those before. */
async function decodedTicks(file: string): Promise<number[]> {
  const ticks: number[] = [];
  for (const frame of (await ask(file, "stream=time_base:frame=best_effort_timestamp")).frames) {
    ticks.push(frame.best_effort_timestamp ?? 2 * ticks[ticks.length - 1] - ticks[ticks.length - 2]);
  }
  return ticks;
}

const READERS: { [Fact in VideoFact]: (file: string) => Promise<VideoFacts[Fact]> } = {
  async size(file) {
    const { width, height, sample_aspect_ratio } = (await ask(file, "stream=width,height,sample_aspect_ratio")).stream;
    const [across, down] = (sample_aspect_ratio ?? "").split(":").map(Number);
    return { width, height, aspect: (width / height) * (across / down || 1) };
  },
  async color(file) {
    const { stream } = await ask(file, "stream=color_space,color_range,pix_fmt");
    const isRgb = /rgb|bgr|gbr|pal8/.test(stream.pix_fmt ?? "");
    return { standard: isRgb ? "RGB" : STANDARDS[stream.color_space ?? ""], isFullRange: stream.color_range === "pc" };
  },
  async duration(file) {
    return Number((await ask(file, "format=duration:stream=width")).format?.duration) * 1000;
  },
  async frames(file) {
    const { stream, format, packets } = await ask(file, "format=start_time:stream=time_base:packet=pts,flags");
    checkLimit("samples", packets.length, "Frames in the video", { file });
    const stated = packets.filter(({ flags }) => !flags?.includes("D")).map(({ pts }) => pts);
    // AVI and MPEG program streams do not give every packet a time, so those have to be decoded.
    const times = stated.every((pts) => pts !== undefined) ? stated : await decodedTicks(file);
    const [tick, ticksPerSecond] = stream.time_base.split("/").map(Number);
    const ticks = times.map((time) => time * tick).sort((a, b) => a - b);
    const delay = ticks[0] - Math.round(Number(format?.start_time) * ticksPerSecond);
    return { ticks, ticksPerSecond, delay: Math.max(0, delay || 0) };
  },
};

/** Asks the installed ffprobe for a fact about a video. */
export function ffprobe<Fact extends VideoFact>(file: string, fact: Fact): Promise<VideoFacts[Fact]> {
  return READERS[fact](file);
}
