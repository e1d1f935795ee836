import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { finite } from "../../../base/arguments.ts";
import { KirafxError } from "../../../base/error.ts";
import { groupBy } from "../../../base/group-by.ts";
import { choose } from "../../../base/names.ts";
import { checkOptions } from "../../../base/options.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { isClip } from "../../../format/tags/slots.ts";
import { clipOf } from "../../signs/clips.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import type { GroupConversion } from "../../signs/over-time.ts";
import type { Sign } from "../../signs/sign.ts";
import { readTags, type TagsLike } from "../../tags/arguments.ts";
import { setTags } from "../../tags/set.ts";
import { Blend } from "../shared/blend.ts";
import { clipsAt, unclipped } from "../shared/clips.ts";
import { wordingOf } from "../shared/cut-runs.ts";
import { generate } from "../shared/generate.ts";
import { BLEND_OPTIONS, type BlendOptions, Mixer } from "../shared/mix.ts";
import { pinned } from "../shared/route.ts";
import { BAND_OPTIONS, type BandOptions, bandsOf, checkBands } from "./bands.ts";
import { gradientByChar } from "./by-char.ts";
import { checkEdge, type EdgeOptions, edgeField } from "./edge-field.ts";
import { inkBoxes } from "./ink.ts";
import { outlinePoints, straightField } from "./straight-field.ts";

/** The kind and course of a gradient. */
export interface GradientOptions extends BlendOptions, BandOptions, EdgeOptions {
  /** In straight strips (the default), by character, or outwards across the edge of the line's clip. */
  readonly by?: "strip" | "char" | "edge";
  /** Two or more sets of tags, which make the keys from each line. Without them, the lines themselves are the keys. */
  readonly stops?: readonly TagsLike[];
  /** The direction, in degrees as in `\frz`: 0 (the default) runs to the right and 270 down. */
  readonly angle?: number;
  /** Whether strips turn with the text's rotation, shear and perspective. Default false. */
  readonly followText?: boolean;
  /** What strips span: the text's ink (the default), or its clip. */
  readonly bounds?: "ink" | "clip";
}

const OPTIONS = ["by", "stops", "angle", "followText", "bounds", "size", "side"] as const;

/** Enough that two neighbouring levels between any colours differ by under 3 in 255. */
const LEVELS_PER_KEY = 100;

function inBands(keys: readonly Sign[], mixer: Mixer, options: GradientOptions): ReturnType<GroupConversion> {
  const { by, angle = 0, followText, bounds } = options;
  if (keys.length < 2) throw new Refusal("it needs stops, or a second key line with the same text, times and layer");
  const bare = keys.map((key) => pinned(unclipped(key)));
  const blend = new Blend(bare, mixer);
  // The clip may be on any key.
  const clipped = keys.find((key) => key.has(isClip)) ?? keys[0];
  const sign = clipped === keys[0] ? clipped : keys[0].with(setTags(keys[0].text, clipsAt(clipped, 0)));
  const isFillOnly = blend.slots.every((slot) => /^[12][ca]$/.test(slot));
  const points = (): ReturnType<typeof outlinePoints> =>
    bounds === "clip" ? clipOf(sign).flatten().points() : bare.flatMap((key) => outlinePoints(key, isFillOnly));
  const isEdge = by === "edge";
  const field = isEdge
    ? edgeField(sign, checkEdge(options, 20))
    : straightField(points(), angle, followText ? bare[0] : undefined);
  const isCarried = !isEdge && bounds !== "clip";
  const ink = bare.flatMap((key) => inkBoxes(key, isCarried));
  const textAt = (t: number): string => blend.text(t);
  const levels = LEVELS_PER_KEY * (keys.length - 1) + 1;
  return (
    field && bandsOf(isEdge ? bare[0] : sign, { field, ink, textAt, levels, isCarried }, checkBands(options, 2))?.made
  );
}

/** Lines are keys of one gradient when all this is the same. */
function keyOf(sign: Sign): string {
  const { startTime, endTime, layer } = sign.line;
  return `${[startTime, endTime, layer, wordingOf(sign), sign.at(0).runs.flatMap((run) => (run.drawing ? run.text : []))]}`;
}

/**
 * Makes a gradient of every tag that differs between key lines: lines with the same text, times and layer.
 * @example
 * applyGradient(io, io.sources, { stops: ["\\1c&H00D7FF&", "\\1c&H4763FF&"], angle: 270 });
 */
export function applyGradient(io: Ass, lines: Iterable<Line>, options: GradientOptions = {}): SignSummary {
  checkOptions(options, "applyGradient", [...OPTIONS, ...BLEND_OPTIONS, ...BAND_OPTIONS]);
  const { by = "strip", angle = 0, bounds = "ink" } = options;
  const mixer = new Mixer(options);
  if (options.stops !== undefined && !(Array.isArray(options.stops) && options.stops.length >= 2)) {
    throw new KirafxError("A gradient needs a list of two or more stops");
  }
  const stops = options.stops?.map(readTags);
  choose({ ink: true, clip: true }, bounds, "kind of bounds");
  finite(angle, "angle");
  checkBands(options, 2);
  checkEdge(options, 20);
  const banded: GroupConversion = (keys) => inBands(keys, mixer, options);
  const byChar: GroupConversion = (keys) => {
    const text = gradientByChar(keys, mixer, angle);
    return keys.length === 1 && text === keys[0].text ? undefined : [keys[0].draft(text)];
  };
  const make = choose({ strip: banded, char: byChar, edge: banded }, by, "kind of gradient");
  const run = new SignRun(io, lines, "applyGradient", "gradient");
  const signs = [...run.signs()];
  const fromKeys: GroupConversion = (keys) => {
    if (keys[0].isEmpty) return undefined;
    if (new Set(keys.filter((key) => key.has(isClip)).map((key) => formatTags(clipsAt(key, 0)))).size > 1) {
      throw new Refusal("its copies have different clips, so they are parts of one sign and not keys");
    }
    return make(stops ? stops.map((tags) => keys[0].with(setTags(keys[0].text, tags))) : keys);
  };
  const groups = stops ? signs.map((sign) => [sign]) : groupBy(signs, keyOf);
  return generate(run, groups, fromKeys, { isFree: by === "char" });
}
