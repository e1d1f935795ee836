import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { readCache, writeCache } from "../base/cache.ts";
import { KirafxError, locate } from "../base/error.ts";
import { lazyRequire } from "../base/lazy.ts";
import { packagePath } from "../base/paths.ts";
import { fileError } from "../base/read-file.ts";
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

const crypto = lazyRequire<typeof import("node:crypto")>("node:crypto");
const childProcess = lazyRequire<typeof import("node:child_process")>("node:child_process");

const positive = (value: number): boolean => Number.isFinite(value) && value > 0;

const IS_SOUND: { [Fact in VideoFact]: (value: VideoFacts[Fact]) => boolean } = {
  size: ({ width, height, aspect }) => [width, height, aspect].every(positive),
  color: ({ isFullRange }) => typeof isFullRange === "boolean",
  duration: positive,
  frames: ({ ticks, ticksPerSecond, delay = 0 }) =>
    Number.isSafeInteger(delay) &&
    positive(ticksPerSecond) &&
    Array.isArray(ticks) &&
    ticks[0] < ticks[ticks.length - 1] &&
    ticks.every((tick, i) => Number.isSafeInteger(tick) && (i === 0 || tick >= ticks[i - 1])),
};

const LACKING: Record<VideoFact, string> = {
  size: "the video does not state its size",
  color: "the video does not state its colours",
  duration: "the video does not state its length",
  frames: "the video has no times for its frames, or only one frame. Give a frame rate or a timecode file instead",
};

/** One cache entry for each video, stamped so that a video encoded again is read again. */
function cacheEntry<Fact extends VideoFact>(file: string, fact: Fact) {
  let name: string;
  let stamp: string;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new KirafxError("cannot read the video: it is not a file", { file });
    name = join("videos", `${crypto().createHash("sha1").update(realpathSync(file)).digest("hex")}-${fact}-2.cache`);
    stamp = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch (cause) {
    throw fileError("read the video", file, cause);
  }
  const stored = readCache(name) as { stamp?: string; value?: VideoFacts[Fact] } | undefined;
  return {
    value: stored?.stamp === stamp && stored.value && IS_SOUND[fact](stored.value) ? stored.value : undefined,
    keep(value: VideoFacts[Fact]): VideoFacts[Fact] {
      if (!IS_SOUND[fact](value)) throw new KirafxError(LACKING[fact], { file });
      writeCache(name, { stamp, value });
      return value;
    },
  };
}

/** One fact about a video, from the cache if it is there. */
export async function readVideo<Fact extends VideoFact>(file: string, fact: Fact): Promise<VideoFacts[Fact]> {
  const entry = cacheEntry(file, fact);
  if (entry.value) return entry.value;
  const { probeVideo } = await import("./video-probe.ts");
  return entry.keep(await probeVideo(file, fact));
}

const STOPPED = "cannot read the video: its reader stopped";

/** The answer is the last line that the reader printed, whatever a library printed before it. */
function lastAnswer(printed: string): { value?: unknown; error?: string } | undefined {
  try {
    return JSON.parse(printed.slice(printed.lastIndexOf("\n") + 1));
  } catch {
    return undefined;
  }
}

/** `readVideo` without `await`: the container reader is asynchronous, so a child process runs it. */
export function readVideoSync<Fact extends VideoFact>(file: string, fact: Fact): VideoFacts[Fact] {
  const entry = cacheEntry(file, fact);
  if (entry.value) return entry.value;
  const child = childProcess().spawnSync(process.execPath, [packagePath("dist", "video.worker.js"), fact, file], {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  if (child.status !== 0) throw new KirafxError(STOPPED, { file, cause: child.error });
  const { value, error } = lastAnswer(child.stdout) ?? { error: locate(STOPPED, { file }) };
  if (error !== undefined) throw new KirafxError(error);
  return entry.keep(value as VideoFacts[Fact]);
}

/** The matrix that players show a video by: the one it names, or else a guess from its size. */
export function readVideoMatrix(file: string): ColorMatrix {
  const { standard, isFullRange } = readVideoSync(file, "color");
  if (standard === "RGB") return "None";
  return `${isFullRange ? "PC" : "TV"}.${standard ?? guessStandard(readVideoSync(file, "size"))}`;
}
