import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { notNegative } from "../../../base/arguments.ts";
import { checkOptions } from "../../../base/options.ts";
import { isFade } from "../../../format/tags/slots.ts";
import { fullFade } from "../../../format/tags/timing.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { ROTATION, type Sign } from "../../signs/sign.ts";
import { generateEach } from "../shared/generate.ts";
import { isAlways, type Look, looksOf, steady, type Track } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { pinned } from "../shared/route.ts";

/** How a line is split into its border and its fill. */
export interface SplitBordersOptions {
  /** A `\blur` for both lines. By default they keep the line's. */
  readonly blur?: number;
  /** Whether the blur softens the fill's edge too, which is why one splits. Off, the picture stays. Default true. */
  readonly soften?: boolean;
  /** Whether the fill goes on the next layer. Off, it only comes later in the file. Default true. */
  readonly raise?: boolean;
}

const CLEAR = steady(255);
const NONE = steady(0);

const hasBorder = (look: Look): boolean => !isAlways(look.xbord, 0) || !isAlways(look.ybord, 0);
const hasShadow = (look: Look): boolean => !isAlways(look.xshad, 0) || !isAlways(look.yshad, 0);

/** A fill's alpha that is opaque while the line is, and `hidden` while it fades. */
function opaqueUnlessFading(sign: Sign, hidden: number): Track {
  const tag = sign.tags.find(isFade);
  if (!tag) return NONE;
  const { a1, a2, a3, t2, t3 } = fullFade(tag, sign.duration);
  if (a2 > 0 || t3 <= Math.max(0, t2)) return steady(hidden);
  const jump = (time: number, value: number): Track["steps"] => [{ t1: time, t2: time, accel: 1, value }];
  const fadesIn = a1 > 0 && t2 > 0;
  const steps = [...(fadesIn ? jump(t2, 0) : []), ...(a3 > 0 && t3 < sign.duration ? jump(t3 + 1, hidden) : [])];
  return { value: fadesIn ? hidden : 0, steps };
}

/** What hides a run's fill and leaves its border and shadow. */
function underside(sign: Sign, look: Look, isBoxed: boolean): Partial<Look> {
  // A clear fill casts no shadow, and a nearly clear one does.
  const hidden = hasShadow(look) && !isAlways(look["1a"], 255) ? 254 : 255;
  const isRimmed = [look.xbord, look.ybord]
    .flatMap((track) => [track, ...track.steps])
    .every(({ value }) => value !== 0);
  const isSolid = isRimmed && !isBoxed && (["1a", "2a", "3a"] as const).every((slot) => isAlways(look[slot], 0));
  if (!isSolid) return { "1a": steady(hidden), "2a": steady(hidden) };
  // libass cuts a fill that is not opaque out of the border, and the picture would show through along its edge.
  const alpha = opaqueUnlessFading(sign, hidden);
  if (!sign.isKaraoke) return { "1c": look["3c"], "1a": alpha };
  return { "1c": look["3c"], "2c": look["3c"], "1a": alpha, "2a": sign.has("ko") ? steady(hidden) : alpha };
}

/** Whether any run of a sign has a border or a shadow, at any time. */
export function hasBacking(sign: Sign): boolean {
  return looksOf(sign.parts, sign.context)
    .slice(0, -1)
    .some((look) => hasBorder(look) || hasShadow(look));
}

/** A sign's text with only its borders and shadows. */
export function backingOf(sign: Sign): string {
  const { runs } = sign.at(0);
  return restyle(sign, (look, i) => underside(sign, look, runs[i].state.style.borderStyle === 3));
}

/** A sign's text with only its fill. The shadow keeps its offset, which is part of what the text turns about. */
export function fillOf(sign: Sign, soften: boolean): string {
  return restyle(sign, (look) => {
    const isBlurred = !isAlways(look.blur, 0) || !isAlways(look.be, 0);
    const isTurned = ROTATION.some((slot) => !isAlways(look[slot], 0));
    // libass blurs only the border of text that has one.
    const border = isBlurred && !soften && hasBorder(look) ? { "3a": CLEAR } : { xbord: NONE, ybord: NONE };
    return { ...border, ...(isTurned && hasShadow(look) ? { "4a": CLEAR } : { xshad: NONE, yshad: NONE }) };
  });
}

/**
 * Splits each bordered line into its border and shadow below and its fill above, so that a blur softens both edges.
 * @example
 * splitBorders(io, io.sources, { blur: 0.6 });
 */
export function splitBorders(io: Ass, lines: Iterable<Line>, options: SplitBordersOptions = {}): SignSummary {
  const { blur, soften = true, raise = true } = checkOptions(options, "splitBorders", ["blur", "soften", "raise"]);
  notNegative(blur ?? 0, "blur");
  const run = new SignRun(io, lines, "splitBorders", "border-split");
  return generateEach(run, (source) => {
    const looks = looksOf(source.parts, source.context).slice(0, -1);
    if (!looks.some((look) => hasBorder(look) && !isAlways(look["3a"], 255))) return undefined;
    if (source.at(0).finalState.style.borderStyle === 4) throw new Refusal("BorderStyle 4's box would be drawn twice");
    const sign = pinned(blur === undefined ? source : source.with(restyle(source, () => ({ blur: steady(blur) }))));
    return [sign.draft(backingOf(sign)), { ...sign.draft(fillOf(sign, soften)), raise: Number(raise) }];
  });
}
