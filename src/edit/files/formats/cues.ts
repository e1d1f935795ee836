import { show } from "../../../base/error.ts";
import type { EventFields } from "../../../format/event.ts";
import { parseTime } from "../../../time/ass-time.ts";
import type { ReadContext } from "./format.ts";

/** One timed text of an SRT or WebVTT file. */
export interface Cue {
  readonly startTime: number;
  readonly endTime: number;
  /** What follows the times on their line. */
  readonly settings: string;
  readonly text: string;
}

const TIME = String.raw`-?(?:\d{1,9}:)?\d{1,9}:\d{1,9}(?:[.,:]\d{1,9})?`;
export const TIMING = new RegExp(String.raw`^[ \t]*(${TIME})[ \t]*--?>[ \t]*(${TIME})(.*)$`, "m");

export const readCueTime = (text: string): number => parseTime(text) ?? parseTime(`0:${text}`) ?? 0;

/** `00:01:02,500`. */
export function cueTime(ms: number, point: string): string {
  const [hours, minutes, seconds] = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60].map((part) =>
    `${Math.floor(part)}`.padStart(2, "0"),
  );
  return `${hours}:${minutes}:${seconds}${point}${`${Math.floor(ms % 1000)}`.padStart(3, "0")}`;
}

/** The cues of a file. `textOf` picks a cue's rows from all that lie between its times and the next cue's. */
export function readCues(
  text: string,
  { warn }: ReadContext,
  textOf: (rows: string[], isLast: boolean) => string[],
): Cue[] {
  const rows = text.split("\n");
  const starts = [...rows.keys()].filter((i) => rows[i].includes("->") && /^[ \t]*-?\d+:\d.{0,30}->/.test(rows[i]));
  return starts.flatMap((at, i) => {
    const [, start, end, settings] = TIMING.exec(rows[at]) ?? [];
    if (start === undefined) {
      warn(`${show(rows[at])} is not a start and an end, so this cue is skipped`, at + 1);
      return [];
    }
    const [startTime, endTime] = [readCueTime(start), readCueTime(end)];
    if (endTime < startTime) warn("This cue ends before it starts", at + 1);
    const own = textOf(rows.slice(at + 1, starts[i + 1]), i === starts.length - 1);
    return {
      startTime,
      endTime,
      settings,
      text: own
        .map((row) => row.trim())
        .join("\n")
        .trim(),
    };
  });
}

/** Events as cues. Those with no words or no time are left out, and the layers of one sign become one cue. */
export function toCues(
  events: readonly EventFields[],
  convert: (event: EventFields) => Pick<Cue, "text" | "settings">,
): Cue[] {
  const cues = new Map<string, Cue>();
  for (const event of events) {
    const { startTime, endTime } = event;
    const cue = { startTime: Math.max(0, startTime), endTime, ...convert(event) };
    const key = `${startTime} ${endTime} ${cue.text.replace(/<[^<>]*>/g, "")}`;
    if (cue.text !== "" && endTime > cue.startTime) cues.set(key, cue);
  }
  return [...cues.values()];
}
