import type { Color } from "../../../color/color.ts";
import { applyRunTag } from "../../../format/tags/apply-run-tag.ts";
import type { TagContext } from "../../../format/tags/evaluate.ts";
import { type RunState, type StateKey, stateOfStyle } from "../../../format/tags/state.ts";
import type { Tag, TextPart } from "../../../format/tags/tag.ts";
import { spanOf } from "../../../format/tags/timing.ts";
import { isGradual, isRunTag, RUN_SLOTS, slotsOf } from "../../tags/slots.ts";
import { styleAfterReset } from "../../tags/values.ts";

export type Value = number | string | Color;

/** What one `\t` does to a value. */
export interface Step {
  readonly t1: number;
  readonly t2: number;
  readonly accel: number;
  readonly value: Value;
}

/** A value of a run over time: how it starts, and each `\t` that acts on it. */
export interface Track {
  readonly value: Value;
  readonly steps: readonly Step[];
}

/** All the values of a run over time. Runs share a track until a tag sets its value again. */
export type Look = Readonly<Record<StateKey, Track>>;

export const SLOTS = RUN_SLOTS.filter((slot) => slot !== "style") as StateKey[];

export const steady = (value: Value): Track => ({ value, steps: [] });

const lookOfState = (state: RunState): Look =>
  Object.fromEntries(SLOTS.map((slot) => [slot, steady(state[slot])])) as Look;

/** The look of each run, and last that after the final tag. */
export function looksOf(parts: readonly TextPart[], context: TagContext): Look[] {
  let state = stateOfStyle(context.style);
  let look = lookOfState(state);
  const apply = (tag: Tag, timing?: Omit<Step, "value">): void => {
    if (tag.name === "t") {
      for (const inner of tag.tags) apply(inner, { ...spanOf(tag, context.duration), accel: tag.accel ?? 1 });
    } else if (tag.name === "r") {
      state = styleAfterReset(tag.value, context);
      look = lookOfState(state);
    } else if (isRunTag(tag)) {
      applyRunTag(state, tag, 1);
      const trackOf = (slot: StateKey): Track =>
        timing && isGradual(tag)
          ? { value: look[slot].value, steps: [...look[slot].steps, { ...timing, value: state[slot] }] }
          : steady(state[slot]);
      look = { ...look, ...Object.fromEntries(slotsOf(tag).map((slot) => [slot, trackOf(slot as StateKey)])) };
    }
  };
  const looks: Look[] = [];
  for (const part of parts) {
    if (part.type === "tags") for (const tag of part.tags) apply(tag);
    else looks.push(look);
  }
  return [...looks, look];
}

const spell = ({ value, steps }: Track): string =>
  `${value}${steps.map((step) => `|${step.t1},${step.t2},${step.accel},${step.value}`).join("")}`;

export const isSameTrack = (a: Track, b: Track): boolean => a === b || spell(a) === spell(b);

/** Whether a number is this at all times. */
export const isAlways = ({ value, steps }: Track, wanted: number): boolean =>
  value === wanted && steps.every((step) => step.value === wanted);

/** A track with each of its values changed. */
export function mapTrack<T extends Value = number>({ value, steps }: Track, change: (value: T) => Value): Track {
  return { value: change(value as T), steps: steps.map((step) => ({ ...step, value: change(step.value as T) })) };
}

/** An alpha's track with its opacity multiplied. */
export const fainter = (track: Track, opacity: number): Track =>
  mapTrack(track, (alpha) => Math.round(255 - (255 - alpha) * opacity));

/** A run's four alphas with their opacity multiplied. */
export function withOpacity(look: Look, opacity: number): Partial<Look> {
  return Object.fromEntries((["1a", "2a", "3a", "4a"] as const).map((slot) => [slot, fainter(look[slot], opacity)]));
}
