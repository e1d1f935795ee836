import type { Ass } from "../ass/ass.ts";
import { attempt, KirafxError } from "../base/error.ts";
import { UsageError } from "../base/usage-error.ts";
import type { AssEvent } from "../format/store/row.ts";
import { readVideoSync } from "../node/media/facts.ts";
import { mediaOf } from "../render/media.ts";
import { formatTime } from "../time/ass-time.ts";
import type { TimeSpan } from "../time/span.ts";
import { Timestamps } from "../time/timestamps.ts";
import type { PictureFlags } from "./options/picture.ts";
import { plural, printWarning } from "./print.ts";

/** Sound that runs on for no more ms than this after the last frame is an encoder's padding. */
const PADDING = 250;
/** With no video, one longer than this is made only when `--to` asks for it. A title often ends at 9:59:59. */
const LONGEST_UNASKED = 3 * 3_600_000;

/** When a video ends: with its last frame, or with its sound if that goes on. */
function endOfVideo(video: string): number {
  const timestamps = Timestamps.fromVideoSync(video);
  const picture = timestamps.frameToTime(timestamps.frameCount ?? 0);
  const whole = attempt(() => readVideoSync(video, "duration"));
  if (whole instanceof KirafxError) return picture;
  return whole > picture + PADDING ? Math.round(whole) : picture;
}

/** Where a rendered video ends if `--to` does not say: with the file's video, or else with `last`, the last line. */
function defaultVideoEnd(io: Ass, events: readonly AssEvent[], last: AssEvent | undefined): number {
  const { video } = mediaOf(io);
  if (video !== undefined) {
    const end = endOfVideo(video);
    const late = events.filter(({ startTime }) => startTime >= end);
    if (late.length === 0) return end;
    const message = `The video ends at ${formatTime(end)}, before ${plural(late.length, "line")}. Give --to to go on`;
    printWarning({ code: "after-video", message, file: io.path, line: late[0].lineNumber });
    return end;
  }
  if (!last) throw new KirafxError("it has no lines to draw", { file: io.path });
  if (last.endTime <= LONGEST_UNASKED) return last.endTime;
  const message = `This line ends at ${formatTime(last.endTime)}. Say with --to how long the video should be`;
  throw new UsageError(message, { file: io.path, line: last.lineNumber });
}

/** The time that `render` draws. Without a range a video is kept whole, and a sheet or GIF covers the lines. */
export function spanOf(io: Ass, { at, frame, line, from, to, pad = 0 }: PictureFlags, isVideo: boolean): TimeSpan {
  const moment = frame === undefined ? at : io.timestamps.frameToTime(frame);
  if (moment !== undefined) return { startTime: moment, endTime: moment + 1 };
  const { events } = io.document;
  if (line !== undefined && line > events.length)
    throw new UsageError(`There is no line ${line}: the file has ${events.length}`);
  if (from !== undefined && to !== undefined && to <= from) throw new UsageError("--to must come after --from");
  const chosen = line === undefined ? events.filter((event) => !event.comment) : [events[line - 1]];
  const last = chosen.reduce((latest, event) => (event.endTime > latest.endTime ? event : latest), chosen[0]);
  const padded = (start: number, end: number): TimeSpan => ({
    startTime: Math.max(0, start - pad),
    endTime: end + pad,
  });
  if (isVideo && line === undefined) return padded(from ?? 0, to ?? defaultVideoEnd(io, chosen, last));
  if (!last && to === undefined) throw new KirafxError("it has no lines to draw", { file: io.path });
  const first = chosen.reduce((least, event) => Math.min(least, event.startTime), to === undefined ? Infinity : to - 1);
  return padded(from ?? first, to ?? last.endTime);
}
