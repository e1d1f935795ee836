import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { KirafxError } from "../../base/error.ts";
import type { VideoFact, VideoFacts } from "../../time/video.ts";
import { readCache, writeCache } from "../cache.ts";
import { fileError } from "../disk/read.ts";
import { crypto } from "../require.ts";
import { isWholeContainer } from "./container.ts";
import { probe, probeSync } from "./prober.ts";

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
  return entry.value ?? entry.keep(await probe(file, fact));
}

/** `readVideo` without `await`. */
export function readVideoSync<Fact extends VideoFact>(file: string, fact: Fact): VideoFacts[Fact] {
  const entry = cacheEntry(file, fact);
  return entry.value ?? entry.keep(probeSync(file, fact));
}

/** The frames in a video that has just been written: 0 if it cannot be read, and undefined if it is cut short. */
export async function countFrames(file: string): Promise<number | undefined> {
  if (!isWholeContainer(file)) return undefined;
  return probe(file, "frames").then(
    ({ ticks }) => ticks.length,
    () => 0,
  );
}
