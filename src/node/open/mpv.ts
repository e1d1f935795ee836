import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { KirafxError } from "../../base/error.ts";
import { warnOfUnknownOptions } from "../../base/options.ts";
import { blankVideo } from "./blank-video.ts";
import { type Moment, namedMedia, readSubtitles, timeOf } from "./media.ts";
import { copyPath, withFonts } from "./mpv-copy.ts";
import { MpvConnection, mpvAddress } from "./mpv-ipc.ts";
import { startProgram } from "./program.ts";

/** The options of `openInMpv`. */
export interface MpvOptions {
  /** Where to start: a time in ms, or a line. A running mpv stays where it is if this is left out. */
  readonly at?: Moment;
  /** The video to play. The default is the one the subtitles name, or else a plain background. */
  readonly video?: string;
  /** Font files and folders that the subtitles were measured with, as for `Ass.load`. */
  readonly fonts?: string | readonly string[];
  /** More arguments for mpv, such as `["--fullscreen"]`. */
  readonly args?: readonly string[];
}

/** These undo settings in the user's mpv.conf, and a saved position, that would hide or restyle the subtitles. */
const AS_WRITTEN = [
  "--sub-auto=no",
  "--sub-visibility=yes",
  "--sub-ass-override=no",
  "--embeddedfonts=yes",
  "--no-resume-playback",
];

interface Track {
  readonly id: number;
  readonly "external-filename"?: string;
}

/** Has the mpv that we started for `path` read it again. False if there is none. */
export async function reloadMpv(path: string, { at, fonts }: MpvOptions = {}): Promise<boolean> {
  const file = resolve(path);
  const mpv = await MpvConnection.to(mpvAddress(file));
  if (!mpv) return false;
  try {
    const shown = await withFonts(file, fonts);
    const tracks = ((await mpv.send("get_property", "track-list"))?.data ?? []) as Track[];
    // This is what sub-reload does, but the file and its copy can take turns, and the new track is always selected.
    for (const { id, "external-filename": name } of tracks) {
      if (name === file || name === copyPath(file)) await mpv.send("sub-remove", id);
    }
    if (!(await mpv.send("sub-add", shown, "select"))) throw new KirafxError("mpv could not load it", { file: path });
    if (at !== undefined) await mpv.send("seek", timeOf(at) / 1000, "absolute+exact");
    return true;
  } finally {
    mpv.close();
  }
}

/** Whether the mpv at `address` has opened its video. */
async function isPlaying(address: string): Promise<boolean> {
  const mpv = await MpvConnection.to(address);
  const position = await mpv?.send("get_property", "time-pos").catch(() => undefined);
  mpv?.close();
  return position !== undefined;
}

/**
 * Plays a subtitle file in mpv. If an earlier call's mpv still shows that file, it reloads there instead.
 * @example
 * await openInMpv("song.fx.ass", { at: line });
 */
export async function openInMpv(path: string, options: MpvOptions = {}): Promise<void> {
  const { at, video, fonts, args = [] } = warnOfUnknownOptions(options, "openInMpv", ["at", "video", "fonts", "args"]);
  const document = readSubtitles(path);
  if (video !== undefined && !existsSync(video)) throw new KirafxError("no such video", { file: video });
  if (await reloadMpv(path, options)) return;
  const address = mpvAddress(resolve(path));
  const picture = video === undefined ? namedMedia(document.meta.video, path) : resolve(video);
  const audio = namedMedia(document.meta.audio, path);
  const own = [
    `--input-ipc-server=${address}`,
    `--sub-file=${await withFonts(resolve(path), fonts)}`,
    "--keep-open=yes",
  ];
  if (at !== undefined) own.push(`--start=${timeOf(at) / 1000}`, "--hr-seek=yes");
  if (audio !== undefined && audio !== picture) own.push(`--audio-file=${audio}`);
  const source = picture === undefined ? await blankVideo(document) : ["--", picture];
  const mpv = await startProgram("mpv", [...own, ...AS_WRITTEN, ...args, ...source], true);
  const hasEnded = (): boolean => mpv.exitCode !== null || mpv.signalCode !== null;
  for (let tries = 0; tries < 100 && !hasEnded(); tries++) {
    if (await isPlaying(address)) return;
    await sleep(50);
  }
  const remedy = `Try it alone on ${picture ?? "any video"} to see why`;
  if (mpv.signalCode) throw new KirafxError(`mpv was stopped by ${mpv.signalCode} as it started. ${remedy}`);
  if (mpv.exitCode) throw new KirafxError(`mpv gave up with exit code ${mpv.exitCode}. ${remedy}`);
}
