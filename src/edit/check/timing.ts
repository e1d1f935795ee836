import { roleOf } from "../../ass/io/roles.ts";
import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { hasMisorderedSyllables } from "../../layout/bidi.ts";
import { layoutEvent } from "../../layout/layout.ts";
import { formatTime } from "../../time/ass-time.ts";
import { endOfBeats, isBlank, readBeats } from "../karaoke/beats.ts";
import type { Check } from "./finding.ts";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export const reversedTimes: Check = ({ event: { startTime, endTime } }) =>
  endTime < startTime
    ? [`The line ends at ${formatTime(endTime)}, before it starts at ${formatTime(startTime)}, so it is never shown`]
    : [];

export const karaokeTooLong: Check = ({ event, tags }) => {
  const duration = event.endTime - event.startTime;
  // An effect may show a line in parts, each with all of its karaoke.
  if (duration < 0 || roleOf(event) === "fx" || !tags.some(isKaraokeTag)) return [];
  const end = endOfBeats(readBeats(event.text).filter((beat) => !isBlank(beat)));
  if (end <= duration) return [];
  return [`The karaoke lasts ${end} ms, ${end - duration} ms longer than its line. tidy-karaoke can fit it`];
};

export const rtlOrder: Check = ({ event, style, tags, setting }) => {
  if (!RIGHT_TO_LEFT.test(event.text) || !tags.some(isKaraokeTag)) return [];
  const { flow, cells } = layoutEvent(event, style, setting);
  if (flow.isWhole || !hasMisorderedSyllables(cells)) return [];
  return [
    "libass draws these right-to-left syllables from left to right. Set the style's Encoding to -1, or add \\fe-1",
  ];
};
