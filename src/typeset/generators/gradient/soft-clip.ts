import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { checkOptions } from "../../../base/options.ts";
import { isClip } from "../../../format/tags/slots.ts";
import { type Easing, ease } from "../../../time/easing.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { unclipped } from "../shared/clips.ts";
import { generateEach } from "../shared/generate.ts";
import { withOpacity } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { pinned } from "../shared/route.ts";
import { BAND_OPTIONS, type BandOptions, bandsOf, checkBands } from "./bands.ts";
import { checkEdge, type EdgeOptions, edgeField } from "./edge-field.ts";
import { inkBoxes } from "./ink.ts";

/** How a clip's edge fades. */
export interface SoftenClipsOptions extends EdgeOptions, BandOptions {
  /** The curve from shown to hidden. Linear by default. */
  readonly easing?: Easing;
}

const LEVELS = 33;
/** With fewer bands than this across it, an edge looks blocky. */
const FEWEST_BANDS = 3;

/**
 * Makes lines fade out across the edges of their clips, in bands of rising transparency. `size` is 10 by default.
 * @example
 * softenClips(io, io.sources, { size: 16, side: "inside" });
 */
export function softenClips(io: Ass, lines: Iterable<Line>, options: SoftenClipsOptions = {}): SignSummary {
  const { easing } = checkOptions(options, "softenClips", ["size", "side", "easing", ...BAND_OPTIONS]);
  const edge = checkEdge(options, 10);
  const bands = checkBands(options, 1);
  ease(0.5, easing);
  const run = new SignRun(io, lines, "softenClips", "soft-clip");
  return generateEach(run, (sign) => {
    if (!sign.has(isClip)) return undefined;
    const field = edgeField(sign, edge);
    const bare = pinned(unclipped(sign));
    const textAt = (t: number): string =>
      t === 1 ? "" : restyle(bare, (look) => withOpacity(look, 1 - ease(t, easing)));
    const found = bandsOf(bare, { field, ink: inkBoxes(bare, false), textAt, levels: LEVELS, isCarried: false }, bands);
    if (found && found.step > Math.max(bands.step, edge.size / FEWEST_BANDS)) {
      io.warn(
        `this soft edge is coarse, to keep to ${bands.maxLines} lines. Raise maxLines, or set clips to outlines`,
        sign.line,
      );
    }
    return found?.made;
  });
}
