import { clamp } from "../../../base/number.ts";
import { TAGS } from "../../../format/tags/definitions.ts";
import type { Value } from "../../../format/tags/interpolate.ts";
import { definitionOf } from "../../../format/tags/lookup.ts";
import { rangeOf } from "../../../format/tags/range.ts";
import { ALPHA_KEYS, isEased, isRunTag, STATE_KEYS, slotsOf } from "../../../format/tags/slots.ts";
import type { RunState, StateKey } from "../../../format/tags/state.ts";
import type { NumberTag, Tag, TextPart } from "../../../format/tags/tag.ts";
import { spanOf } from "../../../format/tags/timing.ts";
import { type TagContext, TagState, targetOf, walkParts } from "../../../format/tags/walk.ts";

export type { Value };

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

/** The values of a look, in the order that their tags are written: those that `\t` eases first. */
export const SLOTS = STATE_KEYS.toSorted((a, b) => Number(!TAGS[a].easing) - Number(!TAGS[b].easing));

export const steady = (value: Value): Track => ({ value, steps: [] });

const lookOfState = (state: RunState): Look =>
  Object.fromEntries(SLOTS.map((slot) => [slot, steady(state[slot])])) as Look;

type Timing = Omit<Step, "value">;

/** When a `\t` has come a fraction of its way. It is never 0, which as an end would mean the line's. */
function timeAt({ t1, t2, accel }: Timing, fraction: number): number {
  return Math.round(t1 + (t2 - t1) * fraction ** (1 / accel)) || 1;
}

/**
 * A track after a `\t` that takes its number from `from` towards a tag's, and leaves it at `reached`. A track holds
 * only values that are drawn, so that it can be scaled and blended. A `\t` that heads out of its tag's range, and so
 * stops early in libass, becomes a shorter one.
 */
function withNumberStep(track: Track, tag: NumberTag, timing: Timing, from: number, reached: number): Track {
  const definition = definitionOf(tag);
  const [min, max] = rangeOf(definition);
  const target = targetOf(tag, from);
  const start = clamp(from, min, max);
  const end = clamp(target, min, max);
  const isGradual = timing.t2 > timing.t1 && timing.accel > 0 && start !== end;
  const fractionAt = (value: number): number => (value - from) / (target - from);
  const t1 = isGradual && start !== from ? timeAt(timing, fractionAt(start)) : timing.t1;
  const t2 = isGradual && end !== target ? timeAt(timing, fractionAt(end)) : timing.t2;
  // Even before it begins, a \t on \shad takes away a negative \xshad.
  const { value, steps } = start === from ? track : mapTrack(track, (each) => clamp(each, min, max));
  // A size that shrinks to nothing is then the style's again.
  const isRestored = isGradual && definition.accepts?.has(target) === false;
  const shrinking = isRestored ? [{ ...timing, t1, t2, value: end }] : [];
  return { value, steps: [...steps, ...shrinking, { ...timing, t1: isRestored ? t2 : t1, t2, value: reached }] };
}

/** A track after a tag that takes its last value from `from` to `reached`. `timing` is that of its `\t`. */
function trackAfter(track: Track, tag: Tag, timing: Timing | undefined, from: Value, reached: Value): Track {
  if (timing && isEased(tag)) {
    if (typeof from === "number") return withNumberStep(track, tag as NumberTag, timing, from, reached as number);
    return { value: track.value, steps: [...track.steps, { ...timing, value: reached }] };
  }
  // A relative size acts on whatever the size is at each moment.
  const scales = "relative" in tag && tag.relative && targetOf(tag, 1) > 0;
  return scales ? mapTrack(track, (value) => targetOf(tag, value)) : steady(reached);
}

/** The look of each run, and last that after the final tag. */
export function looksOf(parts: readonly TextPart[], context: TagContext): Look[] {
  const state = new TagState(context);
  let look = lookOfState(state.run);
  const looks: Look[] = [];
  walkParts(
    parts,
    (tag, transform) => {
      if (!isRunTag(tag)) return;
      const before = { ...state.run };
      state.apply(tag, transform);
      if (tag.name === "r") {
        look = lookOfState(state.run);
        return;
      }
      const timing = transform && { ...spanOf(transform, context.duration), accel: transform.accel ?? 1 };
      const next = { ...look };
      for (const slot of slotsOf(tag) as StateKey[]) {
        next[slot] = trackAfter(look[slot], tag, timing, before[slot], state.run[slot]);
      }
      look = next;
    },
    () => looks.push(look),
  );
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
  return Object.fromEntries(ALPHA_KEYS.map((slot) => [slot, fainter(look[slot], opacity)]));
}
