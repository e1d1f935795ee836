import { clamp, lerp } from "../../base/number.ts";
import { Color } from "../../color/color.ts";
import { type RunState, SHORTHANDS, type StateKey, stateOfStyle } from "./state.ts";
import type { ColorTag, NumberTag, Tag } from "./tag.ts";

type NumberKey = { [Key in StateKey]: RunState[Key] extends number ? Key : never }[StateKey];

/** A tag's new value from the old one, `progress` of the way through its `\t`. Undefined restores the style's. */
type Step = (old: number, target: number, progress: number) => number | undefined;

const within =
  (min: number, max: number): Step =>
  (old, target, progress) =>
    clamp(lerp(old, target, progress), min, max);
const positive = within(0, Number.POSITIVE_INFINITY);
const flag: Step = (_, target) => (target === 0 || target === 1 ? target : undefined);
// libass truncates channels and keeps their low byte.
const channel = (old: number, target: number, progress: number): number => lerp(old, target, progress) & 255;

const STEPS: Partial<Record<Tag["name"], Step>> = {
  fs: (old, target, progress) => (lerp(old, target, progress) > 0 ? lerp(old, target, progress) : undefined),
  fscx: positive,
  fscy: positive,
  fsp: lerp,
  fe: (_, target) => target,
  b: (old, target, progress) => (target >= 100 ? target : flag(old, target, progress)),
  i: flag,
  u: flag,
  s: flag,
  frx: lerp,
  fry: lerp,
  frz: lerp,
  fax: lerp,
  fay: lerp,
  bord: positive,
  xbord: positive,
  ybord: positive,
  shad: positive,
  xshad: lerp,
  yshad: lerp,
  blur: within(0, 100),
  be: (old, target, progress) => clamp(Math.trunc(lerp(old, target, progress) + 0.5), 0, 127),
  alpha: channel,
  "1a": channel,
  "2a": channel,
  "3a": channel,
  "4a": channel,
};

function applyNumber(state: RunState, { name, value, relative }: NumberTag, step: Step, progress: number): void {
  const keys = name in SHORTHANDS ? SHORTHANDS[name as keyof typeof SHORTHANDS] : [name as NumberKey];
  for (const key of keys) {
    const next =
      value === null ? undefined : step(state[key], relative ? state[key] * (1 + value / 10) : value, progress);
    state[key] = next !== undefined && Number.isFinite(next) ? next : stateOfStyle(state.style)[key];
  }
}

function applyColor(state: RunState, { name, value }: ColorTag, progress: number): void {
  const mixed = (target: Color, key: "r" | "g" | "b"): number => channel(state[name][key], target[key], progress);
  state[name] = value
    ? Color.rgb(mixed(value, "r"), mixed(value, "g"), mixed(value, "b"))
    : stateOfStyle(state.style)[name];
}

/** Applies a tag that changes how text looks, `progress` of the way. Other tags are left alone. */
export function applyRunTag(state: RunState, tag: Tag, progress: number): void {
  const step = STEPS[tag.name];
  if (step) applyNumber(state, tag as NumberTag, step, progress);
  else if (/^\dc$/.test(tag.name)) applyColor(state, tag as ColorTag, progress);
  else if (tag.name === "fn") state.fn = tag.value === null || tag.value === "0" ? state.style.fontname : tag.value;
  else if (tag.name === "fsc") {
    const { fscx, fscy } = stateOfStyle(state.style);
    Object.assign(state, { fscx, fscy });
  }
}
