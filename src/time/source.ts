import { attempt, KirafxError, show, type Warning } from "../base/error.ts";
import { type FilePath, fileNameOf, toPath } from "../base/file-path.ts";
import { checkOptions } from "../base/options.ts";
import { files } from "../base/platform/files.ts";
import { videoReader } from "../base/platform/video.ts";
import type { TimestampsOptions } from "./clock.ts";
import { parseDummyVideo, type VideoSize } from "./dummy-video.ts";
import type { FrameRate } from "./rate.ts";
import { Timestamps } from "./timestamps.ts";

/** Where to take frame times from. Of several, `fps` comes first, then `timecodes`, then `video`. */
export interface TimestampsSource extends TimestampsOptions {
  /** A constant frame rate. */
  readonly fps?: FrameRate;
  /** The path of a timecode file. */
  readonly timecodes?: FilePath;
  /** The path of a video. */
  readonly video?: FilePath;
}

/** What the `timestamps` load option takes: a `Timestamps`, a frame rate, or where to read them. */
export type TimestampsOption = Timestamps | TimestampsSource | number | string;

/** What a subtitle file and its loader say about the video. */
export interface VideoHints {
  readonly option?: TimestampsOption;
  /** The file's own headers. */
  readonly video?: string;
  readonly timecodes?: string;
  /** The subtitle file's folder, from which its headers' paths count. */
  readonly folder?: string;
}

/** The error for a file that a header names on another computer, where it was not looked for. */
export class OnNetworkShare extends KirafxError {}

const DEFAULT_FPS = "24000/1001";
const SOURCE_KEYS = ["fps", "timecodes", "video", "rounding", "normalize"] as const;

function sourceOf(option: Exclude<TimestampsOption, Timestamps> = {}): TimestampsSource {
  if (typeof option === "number" || typeof option === "string") return { fps: option };
  if (option instanceof Promise) throw new KirafxError("The timestamps option is a promise. Put await before it");
  if (typeof option !== "object" || option === null) {
    throw new KirafxError(`The timestamps option must be a Timestamps, a frame rate or an object, not ${show(option)}`);
  }
  return checkOptions(option, "timestamps", SOURCE_KEYS);
}

const isFile = (path: string): boolean => files.sizeOf(path) !== undefined;

/** The computer that a path such as `\\nas\anime\op.mkv` is on; undefined for a local path. */
function hostOf(path: string): string | undefined {
  const plain = path.replaceAll("\\", "/").replace(/^\/\/[?.]\/UNC\//i, "//");
  if (/^\/\/[?.]\/[a-z]:/i.test(plain)) return undefined;
  return /^\/\/([^/]*)/.exec(plain)?.[1].toLowerCase();
}

/** The file that a header names. Headers often hold another computer's path, so the bare name is tried as well. */
export function findNamed(name: string, folder = "."): string {
  if (parseDummyVideo(name)) return name;
  const path = name.replace(/^\?script[\\/]/, "").replaceAll("\\", "/");
  // Merely opening a subtitle file must not make Windows send the user's login to a host that the file names.
  // The host that the subtitle file itself is on has had it already.
  const host = hostOf(path);
  const isForeign = host !== undefined && host !== (hostOf(folder) ?? hostOf(files.resolve(folder)));
  const places = isForeign ? [fileNameOf(path)] : [path, fileNameOf(path)];
  const found = places.map((place) => files.resolve(folder, place)).find(isFile);
  if (found !== undefined) return found;
  if (!isForeign) throw new KirafxError(`${show(name)} was not found`);
  throw new OnNetworkShare(`${name} is on a network share, which kirafx opens only when you name the file yourself`);
}

/**
 * The timestamps for a file: those asked for, else its timecodes, else its video's, else the default rate.
 * A source that was asked for must be readable; one that only a header names may fail, with one warning.
 */
export function resolveTimestamps(hints: VideoHints & { readonly warn: (warning: Warning) => void }): Timestamps {
  if (hints.option instanceof Timestamps) return hints.option;
  const { fps, timecodes, video, ...options } = sourceOf(hints.option);
  if (fps !== undefined) return Timestamps.fromFps(fps, options);
  if (timecodes !== undefined) return Timestamps.fromFile(timecodes, options);
  if (video !== undefined) return Timestamps.fromVideoSync(video, options);

  const problems: string[] = [];
  const tryHeader = (kind: string, name: string | undefined, read: typeof Timestamps.fromVideoSync) => {
    const result = name ? attempt(() => read(findNamed(name, hints.folder), options)) : undefined;
    if (!(result instanceof KirafxError)) return result;
    problems.push(`The file's ${kind} cannot be used: ${result.message}`);
    return undefined;
  };
  const found =
    tryHeader("timecode file", hints.timecodes, Timestamps.fromFile) ??
    tryHeader("video", hints.video, Timestamps.fromVideoSync);
  if (found && problems.length === 0) return found;
  const outcome = found ? "Frame times come from its video" : `Frames run at ${DEFAULT_FPS} fps`;
  const cause = problems.join(". ") || "The file names no video";
  const remedy = "To choose, use --fps, --video, --timecodes or the timestamps option";
  hints.warn({ code: "assumed-frame-rate", message: `${cause}. ${outcome}. ${remedy}` });
  return found ?? Timestamps.fromFps(DEFAULT_FPS, options);
}

/** The size of the video asked for, else of the file's own, dummy or real; undefined if there is none to read. */
export function resolveVideoSize({ option, video, folder }: VideoHints): VideoSize | undefined {
  const chosen = option instanceof Timestamps ? undefined : sourceOf(option).video;
  const size = attempt(() => {
    const path =
      chosen === undefined ? video && findNamed(video, folder) : toPath(chosen, "Expected the path of a video");
    if (!path) return undefined;
    const dummy = parseDummyVideo(path);
    return dummy ? dummy.size : videoReader.readSync(path, "size");
  });
  return size instanceof KirafxError ? undefined : size;
}
