import type { Color } from "../../color/color.ts";
import { param } from "../../effect/params/param.ts";
import type { Params } from "../../effect/params/types.ts";
import { USUAL_LEAD } from "./performance.ts";
import type { KaraokeDefinition, KaraokeTiming } from "./types.ts";

/** The values of the parameters that `defineKaraoke` adds. */
export interface StageValues extends KaraokeTiming {
  readonly accent?: Color;
  readonly transition: (typeof TRANSITIONS)[number];
  readonly layout: (typeof LAYOUTS)[number];
  readonly countdown: (typeof SWITCH)[number];
}

export const TRANSITIONS = ["turns", "crossfade"] as const;
export const LAYOUTS = ["source", "two-row"] as const;
const SWITCH = ["auto", "on", "off"] as const;

const LONGEST_LEAD = 2500;

function timingParams({
  leadIn = USUAL_LEAD.duration,
  leadOut = USUAL_LEAD.duration,
  stagger = USUAL_LEAD.stagger,
}: KaraokeTiming): Params {
  const time = { min: 0, max: Math.max(LONGEST_LEAD, leadIn, leadOut, stagger), step: 10, unit: "ms", group: "Timing" };
  return {
    leadIn: param.integer(leadIn, { ...time, description: "How long a syllable takes to arrive" }),
    leadOut: param.integer(leadOut, { ...time, description: "How long a syllable takes to leave" }),
    stagger: param.integer(stagger, { ...time, description: "How far a line's last syllable lags behind its first" }),
  };
}

/** The parameters that every karaoke effect has, and with `timing` those for its times. */
export function stageParams({ timing, transition = "turns", layout = "source", countdown }: KaraokeDefinition): Params {
  const group = "Lines";
  return {
    accent: param.color("auto", { description: "The highlight's colour; auto takes its hue from the look" }),
    ...(timing && timingParams(timing)),
    transition: param.choice(transition, TRANSITIONS, {
      group,
      description: "Whether lines in one place take turns, or overlap as one gives way to the next",
    }),
    layout: param.choice(layout, LAYOUTS, {
      group,
      description: "Where lines stand; in two rows they alternate, and each shows as soon as its row is free",
    }),
    countdown: param.choice(countdown === undefined ? "auto" : countdown ? "on" : "off", SWITCH, {
      group,
      description: "Dots that count down to the first syllable after a long gap; auto has them in two rows",
    }),
  };
}
