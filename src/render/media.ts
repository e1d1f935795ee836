import type { Ass } from "../ass/ass.ts";
import { attempt, KirafxError } from "../base/error.ts";
import { fileNameOf, toPath } from "../base/file-path.ts";
import { files } from "../base/platform/files.ts";
import { parseDummyVideo } from "../time/dummy-video.ts";
import { findNamed, OnNetworkShare } from "../time/source.ts";

/** The files whose picture and sound go with the subtitles. */
export interface Media {
  readonly video?: string;
  /** Only if it is not the video. */
  readonly audio?: string;
}

/** The real file that a header names, or why there is none. */
function lookFor(name: string | undefined, folder: string | undefined): { found?: string; problem?: string } {
  if (!name) return { problem: "The file names no video" };
  if (parseDummyVideo(name)) return { problem: "The file has a dummy video" };
  const found = attempt(() => findNamed(name, folder));
  if (!(found instanceof KirafxError)) return { found };
  return { problem: found instanceof OnNetworkShare ? found.message : `${fileNameOf(name)} was not found` };
}

/** The video that was asked for or that a file names, its sound, and why there is no video if there is none. */
export function mediaOf({ options: { timestamps }, meta, path }: Ass): Media & { readonly note?: string } {
  const folder = path && files.folderOf(path);
  const given = typeof timestamps === "object" && "video" in timestamps ? timestamps.video : undefined;
  const asked = given && toPath(given, "Expected the path of a video");
  const own = lookFor(meta.video, folder);
  const sound = lookFor(meta.audio, folder).found;
  const audio = sound === own.found ? undefined : sound;
  const video = !asked ? own : parseDummyVideo(asked) ? lookFor(asked, folder) : { found: asked };
  if (video.found !== undefined) return { video: video.found, audio };
  return { audio, note: `${video.problem}. Give one with --video` };
}
