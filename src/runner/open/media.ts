import { dirname, resolve } from "node:path";
import { finite, KirafxError, show } from "../../base/error.ts";
import { readInputFile } from "../../base/read-file.ts";
import type { AssDocument } from "../../format/document.ts";
import { parseAss } from "../../format/parse.ts";
import { parseDummyVideo } from "../../time/dummy-video.ts";
import { findNamed } from "../../time/source.ts";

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
  } catch {
    return undefined;
  }
}

/** mpv's name for a plain background that is as large and as long as the subtitles. */
export function blankVideo({ meta, events }: AssDocument): string {
  const dummy = parseDummyVideo(meta.video ?? "");
  const fps = dummy && /^[1-9][\d./]{0,15}$/.test(dummy.fps) ? dummy.fps : "24000/1001";
  const { width, height } = dummy?.size ?? { width: meta.playResX, height: meta.playResY };
  const scale = Math.min(1, 4096 / Math.max(width, height));
  const size = [width, height].map((side) => 2 * Math.ceil((side * scale) / 2)).join("x");
  const end = events.reduce((latest, { endTime }) => Math.max(latest, endTime), 0);
  return `av://lavfi:color=c=0x182040:s=${size}:r=${fps}:d=${Math.ceil(end / 1000) + 2}`;
}
