import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { finite } from "../../base/arguments.ts";
import { checkOptions } from "../../base/options.ts";
import { karaokeTime } from "../../format/tags/karaoke.ts";
import { namesWhere } from "../../format/tags/lookup.ts";
import type { KaraokeType } from "./beats.ts";
import { mapKaraokeTags } from "./retag.ts";
import { withBeats } from "./with-beats.ts";

/** Which tag `chooseKaraokeTags` gives to which syllables. */
export interface ChooseKaraokeTagsOptions {
  /** The length in ms from which a syllable is long. Default 500. */
  readonly threshold?: number;
  /** Default `"k"`. */
  readonly short?: KaraokeType;
  /** Default `"kf"`. */
  readonly long?: KaraokeType;
}

const TYPES = namesWhere(({ slots }) => slots.includes("karaoke"));

/**
 * Gives short syllables `\k` and long ones `\kf`, so that only held notes sweep.
 * @example
 * chooseKaraokeTags(io, io.sources, { threshold: 400 });
 */
export function chooseKaraokeTags(io: Ass, lines: Iterable<Line>, options: ChooseKaraokeTagsOptions = {}): ToolSummary {
  checkOptions(options, "chooseKaraokeTags", { threshold: "number", short: TYPES, long: TYPES });
  const { threshold = 500, short = "k", long = "kf" } = options;
  finite(threshold, "threshold");
  const edit = withBeats(({ text }) => ({
    text: mapKaraokeTags(text, (tag) =>
      tag.name === "kt" ? tag : { name: karaokeTime(tag) >= threshold ? long : short, value: tag.value },
    ),
  }));
  return new ToolRun(io, lines, "chooseKaraokeTags").editEach(edit);
}
