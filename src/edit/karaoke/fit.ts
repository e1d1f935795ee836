import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { KirafxError } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import type { EventFields } from "../../format/event.ts";
import { karaokeTime } from "../../format/tags/karaoke.ts";
import { type Beat, endOfBeats, readBeats } from "./beats.ts";
import { mapKaraokeTags } from "./retag.ts";

/** What `fitKaraoke` changes. */
export interface FitKaraokeOptions {
  /** The `"last"` syllable (the default), `"all"` of them in proportion, or the `"line"`'s end. */
  readonly change?: "last" | "all" | "line";
}

/** The changes to a line, or the reason why there can be none. */
type Fitter = (line: Line, beats: readonly Beat[]) => Partial<EventFields> | string;

const FITTERS: Readonly<Record<string, Fitter>> = {
  last({ rawText, duration }, beats) {
    const { startTime } = beats[beats.length - 1];
    if (startTime > duration) {
      return `Its last syllable starts ${startTime - duration} ms after it ends. Change "all" syllables or the "line"`;
    }
    let last = 0;
    mapKaraokeTags(rawText, (tag, i) => {
      if (tag.name !== "kt") last = i;
      return tag;
    });
    const value = (duration - startTime) / 10;
    return { text: mapKaraokeTags(rawText, (tag, i) => (i === last ? { name: tag.name, value } : tag)) };
  },
  all({ rawText, duration }, beats) {
    const end = endOfBeats(beats);
    if (end <= 0) return "Its syllables have no length to stretch";
    if (end === duration) return {};
    // Boundaries are rounded, not lengths, so that errors do not add up.
    const stretched = (time: number): number => Math.round((time * duration) / end / 10);
    let clock = 0;
    const text = mapKaraokeTags(rawText, (tag) => {
      const start = tag.name === "kt" ? 0 : clock;
      clock = start + karaokeTime(tag);
      return { name: tag.name, value: stretched(clock) - stretched(start) };
    });
    return { text };
  },
  line: ({ startTime }, beats) => ({ endTime: startTime + Math.ceil(endOfBeats(beats) / 10) * 10 }),
};

/**
 * Makes the karaoke of each line end when the line does.
 * @example
 * fitKaraoke(io, io.sources, { change: "all" });
 */
export function fitKaraoke(io: Ass, lines: Iterable<Line>, { change = "last" }: FitKaraokeOptions = {}): void {
  if (!Object.hasOwn(FITTERS, change)) throw new KirafxError(unknownName("change", change, Object.keys(FITTERS)));
  for (const line of [...lines]) {
    const beats = readBeats(line.rawText);
    if (beats.length === 0) continue;
    const isTimed = line.duration > 0 || change === "line";
    const fitted = isTimed ? FITTERS[change](line, beats) : "It does not end after it starts";
    if (typeof fitted === "string") io.warn(`The karaoke was not fitted. ${fitted}`, line);
    else io.replaceLine(line, fitted);
  }
}
