import { UsageError } from "../../base/usage-error.ts";
import { lineRanges } from "../../effect/selection.ts";
import { openInAegisub } from "../../node/open/aegisub.ts";
import { playLineAudio } from "../../node/open/audio.ts";
import { readSubtitles } from "../../node/open/media.ts";
import { openInMpv, reloadMpv } from "../../node/open/mpv.ts";
import type { RunFlags } from "./finish.ts";

/** The input's line that `--at-line` names, or else the first of `--lines`. */
function chosenLine(input: string, { atLine, lines, encoding }: RunFlags) {
  const number = atLine ?? (lines === undefined ? undefined : lineRanges(lines)[0][0]);
  if (number === undefined) return undefined;
  const { events } = readSubtitles(input, encoding);
  if (number > events.length) throw new UsageError(`There is no line ${number}: the file has ${events.length}`);
  const { startTime, endTime, style, text } = events[number - 1];
  return { startTime, endTime, style, rawText: text };
}

/** Opens and plays a result as the flags ask. The later runs of a watch start no program but the sound's. */
export async function openResult(input: string, output: string, flags: RunFlags, again: boolean): Promise<void> {
  const { open, play, video, fonts, from } = flags;
  const line = chosenLine(input, flags);
  const at = line ?? from;
  if (open === "mpv") await (again ? reloadMpv(output, { fonts }) : openInMpv(output, { at, video, fonts }));
  if (open === "aegisub" && !again) await openInAegisub(output, { at });
  if (play && line) await playLineAudio(output, line, { part: play, audio: video });
}
