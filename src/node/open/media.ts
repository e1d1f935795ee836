import { dirname, resolve } from "node:path";
import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { warnOnce } from "../../base/warn.ts";
import type { AssDocument } from "../../format/document.ts";
import { parseAss } from "../../format/parse.ts";
import { parseDummyVideo } from "../../time/dummy-video.ts";
import { findNamed, OnNetworkShare } from "../../time/source.ts";
import { readInputFile } from "../disk/read.ts";

/** A time in ms, or a line, which stands for its start. */
export type Moment = number | { readonly startTime: number };

export function timeOf(at: Moment): number {
  return Math.max(0, finite(typeof at === "object" ? at?.startTime : at, "The time to open at"));
}

export function readSubtitles(path: string, encoding?: string): AssDocument {
  if (typeof path !== "string") throw new KirafxError(`Give the path of a subtitle file, not ${show(path)}`);
  return parseAss(readInputFile(path, "subtitle file"), { path, encoding });
}

/** The media file that a header of the subtitles at `path` names, if it is a real one and is there. */
export function namedMedia(header: string | undefined, path: string): string | undefined {
  if (!header || parseDummyVideo(header)) return undefined;
  try {
    return findNamed(header, dirname(resolve(path)));
  } catch (error) {
    if (error instanceof OnNetworkShare) {
      warnOnce({ code: "network-share", message: `${error.message}. Give it with --video`, file: path });
    }
    return undefined;
  }
}
