import type { InputVideoTrack } from "mediabunny";
import { KirafxError } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import { checkLimit } from "../../base/limits.ts";
import { STANDARDS } from "../../color/ycbcr.ts";
import type { VideoFact, VideoFacts } from "../../time/video.ts";
import { ffprobe } from "./ffprobe.ts";

// The CommonJS build is one file, and loads several times faster than the ES modules.
// This is a plain `require`, so that the build can follow it into dist/embedded.
const mediabunny = lazy((): typeof import("mediabunny") => require("mediabunny"));

const READERS: { [Fact in VideoFact]: (track: InputVideoTrack, file: string) => Promise<VideoFacts[Fact]> } = {
  async size(track) {
    const width = await track.getCodedWidth();
    const height = await track.getCodedHeight();
    return { width, height, aspect: (await track.getSquarePixelWidth()) / (await track.getSquarePixelHeight()) };
  },
  async color(track, file) {
    const { matrix, fullRange } = await track.getColorSpace();
    const stated = { standard: STANDARDS[matrix ?? ""], isFullRange: fullRange === true };
    // Of a codec that mediabunny does not know, such as a lossless one, only the container has been read.
    if (stated.standard !== undefined || (await track.getCodec()) !== null) return stated;
    return ffprobe(file, "color").catch(() => stated);
  },
  async duration({ input }) {
    const start = Math.max(0, await input.getFirstTimestamp());
    return ((await input.computeDuration()) - start) * 1000;
  },
  async frames(track, file) {
    const { EncodedPacketSink } = mediabunny();
    const ticksPerSecond = await track.getTimeResolution();
    const ticks: number[] = [];
    for await (const packet of new EncodedPacketSink(track).packets(undefined, undefined, { metadataOnly: true })) {
      ticks.push(Math.round(packet.timestamp * ticksPerSecond));
      checkLimit("samples", ticks.length, "Frames in the video", { file });
    }
    // Packets come in decoding order, which differs where there are B-frames.
    ticks.sort((a, b) => a - b);
    if (ticks[0] >= 0) {
      // FFmpeg and mpv start their clocks with the earliest track. Sound before 0 is an encoder's run-up, not played.
      const start = Math.max(0, await track.input.getFirstTimestamp().catch(() => Infinity));
      return { ticks, ticksPerSecond, delay: Math.max(0, ticks[0] - Math.round(start * ticksPerSecond)) };
    }
    // A cut mp4 keeps the frames back to its last keyframe at negative times. FFmpeg, and so mpv, decodes them
    // unseen and shows the next one at 0, even if the cut fell between two frames.
    const shown = ticks.filter((tick) => tick >= 0);
    return { ticks: shown.map((tick) => tick - shown[0]), ticksPerSecond };
  },
};

/** Reads a fact from the container itself if it is mkv, webm, mp4 or mov, and otherwise asks ffprobe. */
export async function probeVideo<Fact extends VideoFact>(file: string, fact: Fact): Promise<VideoFacts[Fact]> {
  const { Input, FilePathSource, Logging, LogLevel, MATROSKA, WEBM, MP4, QTFF } = mediabunny();
  const input = new Input({ source: new FilePathSource(file), formats: [MATROSKA, WEBM, MP4, QTFF] });
  // mediabunny follows only the first edit of an mp4 that is pieced together, and says so in nothing but its log.
  let isPieced = false;
  Logging.level = LogLevel.Silent;
  const stopListening = Logging.on("warn", ([message]) => {
    isPieced ||= /edit list/i.test(String(message));
  });
  try {
    const track = await input.getPrimaryVideoTrack();
    if (track && !(isPieced && (fact === "frames" || fact === "duration"))) return await READERS[fact](track, file);
  } catch (error) {
    if (error instanceof KirafxError) throw error;
  } finally {
    stopListening();
    input.dispose();
  }
  return ffprobe(file, fact);
}
