import { once } from "node:events";
import { resolve } from "node:path";
import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { choose } from "../../base/names.ts";
import { warnOfUnknownOptions } from "../../base/options.ts";
import { namedMedia, readSubtitles } from "./media.ts";
import { startProgram } from "./program.ts";

/** Half a second, as with Aegisub's keys for the same job. */
const EDGE = 500;

/** What mpv prints when it has played nothing, whatever its exit code then says. */
const NO_SOUND = /^.*(?:Could not open\/initialize audio|No video or audio streams|Failed to (?:open|recognize)).*$/m;

const PARTS = {
  line: (start: number, end: number) => [start, end],
  start: (start: number, end: number) => [start, Math.min(end, start + EDGE)],
  end: (start: number, end: number) => [Math.max(start, end - EDGE), end],
};

/** The options of `playLineAudio`. */
export interface LineAudioOptions {
  /** All of the line (the default), or only its first or last half second. */
  readonly part?: "line" | "start" | "end";
  /** The audio or video file. The default is the one the subtitles name. */
  readonly audio?: string;
  /** More arguments for mpv, such as `["--speed=0.5"]`. */
  readonly args?: readonly string[];
}

/**
 * Plays a line's sound with mpv, with no window, and waits until it is over. `path` is the subtitle file.
 * @example
 * await playLineAudio("song.ass", line, { part: "start" });
 */
export async function playLineAudio(
  path: string,
  line: { readonly startTime: number; readonly endTime: number },
  options: LineAudioOptions = {},
): Promise<void> {
  const { part = "line", audio, args = [] } = warnOfUnknownOptions(options, "playLineAudio", ["part", "audio", "args"]);
  const spanOf = choose(PARTS, part, "part");
  const [start, end] = spanOf(finite(line?.startTime, "The line's start"), finite(line.endTime, "The line's end"));
  const { meta } = readSubtitles(path);
  const file = audio === undefined ? (namedMedia(meta.audio, path) ?? namedMedia(meta.video, path)) : resolve(audio);
  if (file === undefined) {
    throw new KirafxError("it names no audio or video that is there. Give one with --video or the audio option", {
      file: path,
    });
  }
  if (end <= start) return;
  const range = [`--start=${Math.max(0, start) / 1000}`, `--end=${end / 1000}`, "--hr-seek=yes"];
  // These undo settings in the user's mpv.conf that would move its start or keep it from ending.
  const oneShot = [
    "--no-video",
    "--force-window=no",
    "--keep-open=no",
    "--idle=no",
    "--pause=no",
    "--loop-file=no",
    "--no-resume-playback",
    "--save-position-on-quit=no",
  ];
  const mpv = await startProgram("mpv", [...range, ...oneShot, ...args, "--", file], false);
  let printed = "";
  for (const stream of [mpv.stdout, mpv.stderr]) stream?.on("data", (text) => (printed += text));
  const [code] = await once(mpv, "close");
  const [complaint] = NO_SOUND.exec(printed) ?? [];
  if (code === 0 && complaint === undefined) return;
  throw new KirafxError(`mpv could not play its sound${complaint ? `: ${complaint.trim()}` : ""}`, { file });
}
