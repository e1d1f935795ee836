import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { joinExtradataIds, splitExtradataIds } from "../../format/store/extradata.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { retimed } from "../files/retime.ts";
import { type Beat, endOfBeats, isBlank, readBeats } from "./beats.ts";
import { withBeats } from "./with-beats.ts";

/** The least lengths, in ms, of the blank syllables that `padKaraoke` puts at a line's ends. */
export interface PadKaraokeOptions {
  /** Before the first sung syllable. Left out, the start is left alone. */
  readonly leadIn?: number;
  /** After the last sung syllable. Left out, the end is left alone. */
  readonly leadOut?: number;
}

const blank = (ms: number): { type: "tags"; tags: Tag[] } => ({ type: "tags", tags: [{ name: "k", value: ms / 10 }] });

function withBlankStart(text: string): string {
  const { ids, rest } = splitExtradataIds(text);
  return isBlank(readBeats(text)[0]) ? text : joinExtradataIds(ids, formatText([blank(0), ...parseText(rest)]));
}

/** The blank syllable at the end lasts to the end of the line. */
function withBlankEnd(text: string, duration: number): string {
  const last = readBeats(text).at(-1) as Beat;
  if (isBlank(last) && last.endTime >= duration) return text;
  return formatText([...parseText(text), blank(Math.max(0, duration - last.endTime))]);
}

/**
 * Makes each karaoke line begin and end with a blank syllable, for effects to come and go in. The line grows if it
 * must, and what it shows stays in step with the song.
 * @example
 * padKaraoke(io, io.sources, { leadIn: 500, leadOut: 300 });
 */
export function padKaraoke(io: Ass, lines: Iterable<Line>, options: PadKaraokeOptions): ToolSummary {
  checkOptions(options, "padKaraoke", { leadIn: "number", leadOut: "number" });
  const { leadIn, leadOut } = options;
  if (finite(leadIn ?? 0, "leadIn") < 0 || finite(leadOut ?? 0, "leadOut") < 0) {
    throw new KirafxError("leadIn and leadOut must not be negative. addLead can shorten a line");
  }
  const edit = withBeats((event, beats) => {
    const sung = beats.filter((beat) => !isBlank(beat));
    if (sung.length === 0) return undefined;
    const first = sung.reduce((least, beat) => Math.min(least, beat.startTime), Infinity);
    const start = event.startTime + (leadIn === undefined ? 0 : Math.min(0, first - leadIn));
    const sungUntil = event.startTime + endOfBeats(sung);
    const end = leadOut === undefined ? event.endTime : Math.max(event.endTime, sungUntil + leadOut);
    let { text, startTime, endTime } = { ...event, ...retimed(event, start, end) };
    if (leadIn !== undefined) text = withBlankStart(text);
    if (leadOut !== undefined) text = withBlankEnd(text, endTime - startTime);
    return { text, startTime, endTime };
  });
  return new ToolRun(io, lines, "padKaraoke").editEach(edit);
}
