import { dirname, win32 } from "node:path";
import type { Ass } from "../ass/ass.ts";
import { KirafxError } from "../base/error.ts";
import { toPath } from "../base/file-path.ts";
import { parseDummyVideo } from "../time/dummy-video.ts";
import { findNamed } from "../time/source.ts";

/** The files whose picture and sound go with the subtitles. */
export interface Media {
  readonly video?: string;
  /** Only if it is not the video. */
  readonly audio?: string;
}

/** The video that was asked for or that a file names, its sound, and why there is no video if there is none. */
export function mediaOf({ options: { timestamps }, meta, path }: Ass): Media & { readonly note?: string } {
  const find = (name: string | undefined): string | undefined => {
    try {
      return name && !parseDummyVideo(name) ? findNamed(name, path && dirname(path)) : undefined;
    } catch (error) {
      if (error instanceof KirafxError) return undefined;
      throw error;
    }
  };
  const given = typeof timestamps === "object" && "video" in timestamps ? timestamps.video : undefined;
  const asked = given && toPath(given, "Expected the path of a video");
  const named = asked ?? meta.video;
  const isDummy = parseDummyVideo(named ?? "") !== undefined;
  const video = isDummy ? undefined : (asked ?? find(named));
  const sound = find(meta.audio);
  const audio = sound === find(meta.video) ? undefined : sound;
  if (video !== undefined) return { video, audio };
  const reason = !named
    ? "The file names no video"
    : isDummy
      ? "The file has a dummy video"
      : `${win32.basename(named)} was not found`;
  return { audio, note: `${reason}. Give one with --video` };
}
