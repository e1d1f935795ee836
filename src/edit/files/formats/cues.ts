import type { EventFields } from "../../../format/event.ts";
import { mergeCopies } from "./copies.ts";
import { likenessToTimes, readTimeRow } from "./time-row.ts";

/** One timed text of an SRT or WebVTT file. */
export interface Cue {
  readonly startTime: number;
  readonly endTime: number;
  /** What follows the times on their line. */
  readonly settings: string;
  readonly text: string;
}

/** `00:01:02,500`. */
export function cueTime(ms: number, point: string): string {
  const [hours, minutes, seconds] = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60].map((part) =>
    `${Math.floor(part)}`.padStart(2, "0"),
  );
  return `${hours}:${minutes}:${seconds}${point}${`${Math.floor(ms % 1000)}`.padStart(3, "0")}`;
}

/** A word joiner, which draws nothing, keeps a row of text from being read as a cue's times or a file's first row. */
function escapeRow(row: string): string {
  const times = readTimeRow(row);
  const mayBeMisread = times ? times.isPrecise || times.arrow !== "-" : likenessToTimes(row) === "sure";
  return mayBeMisread || row === "WEBVTT" ? `\u2060${row}` : row;
}

/** Events as cues. Those with no words or no time are left out, and the layers and frames of a sign become one cue. */
export function toCues(
  events: readonly EventFields[],
  convert: (event: EventFields) => Pick<Cue, "text" | "settings">,
): Cue[] {
  return mergeCopies(events).flatMap((event) => {
    const startTime = Math.max(0, event.startTime);
    const { text, settings } = convert(event);
    if (text === "" || event.endTime <= startTime) return [];
    return { startTime, endTime: event.endTime, settings, text: text.split("\n").map(escapeRow).join("\n") };
  });
}
