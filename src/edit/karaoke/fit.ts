import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import type { EventFields } from "../../format/event.ts";
import { karaokeTime } from "../../format/tags/karaoke.ts";
import { type Beat, endOfBeats } from "./beats.ts";
import { mapKaraokeTags } from "./retag.ts";
import { withBeats } from "./with-beats.ts";

/** What `fitKaraoke` changes. */
export interface FitKaraokeOptions {
  /** The `"last"` syllable (the default), `"all"` of them in proportion, or the `"line"`'s end. */
  readonly change?: "last" | "all" | "line";
}

type Fitter = (event: EventFields, duration: number, beats: readonly Beat[]) => Partial<EventFields>;

const FITTERS: Readonly<Record<string, Fitter>> = {
  last({ text }, duration, beats) {
    const { startTime } = beats[beats.length - 1];
    if (startTime > duration) {
      throw new KirafxError(
        `The last syllable starts ${startTime - duration} ms after the end. Fit "all" or the "line"`,
      );
    }
    let last = 0;
    mapKaraokeTags(text, (tag, i) => {
      if (tag.name !== "kt") last = i;
      return tag;
    });
    const value = (duration - startTime) / 10;
    return { text: mapKaraokeTags(text, (tag, i) => (i === last ? { name: tag.name, value } : tag)) };
  },
  all({ text }, duration, beats) {
    const end = endOfBeats(beats);
    if (end <= 0) throw new KirafxError("The syllables have no length to stretch");
    if (end === duration) return {};
    // Boundaries are rounded, not lengths, so that errors do not add up.
    const stretched = (time: number): number => Math.round((time * duration) / end / 10);
    let clock = 0;
    const fitted = mapKaraokeTags(text, (tag) => {
      const start = tag.name === "kt" ? 0 : clock;
      clock = start + karaokeTime(tag);
      return { name: tag.name, value: stretched(clock) - stretched(start) };
    });
    return { text: fitted };
  },
  line: ({ startTime }, _, beats) => ({ endTime: startTime + Math.ceil(endOfBeats(beats) / 10) * 10 }),
};

/**
 * Makes the karaoke of each line end when the line does.
 * @example
 * fitKaraoke(io, io.sources, { change: "all" });
 */
export function fitKaraoke(io: Ass, lines: Iterable<Line>, options: FitKaraokeOptions = {}): ToolSummary {
  checkOptions(options, "fitKaraoke", { change: Object.keys(FITTERS) });
  const { change = "last" } = options;
  const edit = withBeats((event, beats) => {
    const duration = event.endTime - event.startTime;
    if (duration <= 0 && change !== "line") throw new KirafxError("There is no time between the start and the end");
    return FITTERS[change](event, duration, beats);
  });
  return new ToolRun(io, lines, "fitKaraoke").editEach(edit);
}
