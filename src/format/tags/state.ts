import type { Bounds, Point } from "../../base/geometry.ts";
import type { Color } from "../../color/color.ts";
import type { Style } from "../style.ts";
import { TAGS } from "./definitions.ts";
import type { Value } from "./interpolate.ts";
import { namesWhere } from "./lookup.ts";
import { rangeOf } from "./range.ts";
import { STATE_KEYS } from "./slots.ts";
import type { NumberTagName, Tag } from "./tag.ts";

/** How a run of text looks at one time: the value in effect for each tag, by the tag's name. */
export interface RunState {
  /** The style that a bare tag restores: the line's, or the last `\r`'s. */
  style: Style;
  fn: string;
  fs: number;
  fscx: number;
  fscy: number;
  fsp: number;
  fe: number;
  /** 0, 1, or a weight from 100 up. */
  b: number;
  i: number;
  u: number;
  s: number;
  frx: number;
  fry: number;
  frz: number;
  fax: number;
  fay: number;
  xbord: number;
  ybord: number;
  xshad: number;
  yshad: number;
  blur: number;
  be: number;
  "1c": Color;
  "2c": Color;
  "3c": Color;
  "4c": Color;
  "1a": number;
  "2a": number;
  "3a": number;
  "4a": number;
}

/** What holds for a whole line at one time. */
export interface LineState {
  /** As `\an` counts. */
  alignment: number;
  /** From `\pos` or `\move`. */
  position?: Point;
  /** From `\org`. */
  origin?: Point;
  /** The transparency that `\fad` or `\fade` adds, 0 to 255; undefined with neither. */
  fade?: number;
  wrapStyle: number;
  rectangleClip?: Bounds & { readonly inverse: boolean };
  drawingClip?: { readonly drawing: string; readonly scale: number; readonly inverse: boolean };
}

/** The name of a value in a `RunState`. */
export type StateKey = Exclude<keyof RunState, "style">;

/** The value that a style gives one slot before any tag. */
export function valueOfStyle(style: Style, key: StateKey): Value {
  return TAGS[key].fromStyle?.(style) as Value;
}

/** The state that each style gave, and the style's values then: a script may change a style object of its own. */
const styleStates = new WeakMap<Style, { readonly values: readonly unknown[]; readonly state: RunState }>();

function hasValues(style: Style, values: readonly unknown[]): boolean {
  let i = 0;
  for (const key in style) if (style[key as keyof Style] !== values[i++]) return false;
  return i === values.length;
}

/** The state that a style gives before any tag. Every line needs one, and a copy is much quicker than asking the table. */
export function stateOfStyle(style: Style): RunState {
  let known = styleStates.get(style);
  if (!known || !hasValues(style, known.values)) {
    const state = Object.fromEntries([["style", style], ...STATE_KEYS.map((key) => [key, valueOfStyle(style, key)])]);
    known = { values: Object.values(style), state };
    styleStates.set(style, known);
  }
  return { ...known.state };
}

/** The font weight that a state asks for. */
export function weightOf({ b }: RunState): number {
  return b === 0 ? 400 : b === 1 ? 700 : b;
}

/** Whether one value differs between two states. */
export function differsIn(from: RunState, to: RunState, key: StateKey): boolean {
  const before = from[key];
  const after = to[key];
  return before !== after && !(typeof after === "object" && after.equals(before as Color));
}

/** The keys whose values differ between two states. */
export function changedKeys(from: RunState, to: RunState): StateKey[] {
  return STATE_KEYS.filter((key) => differsIn(from, to, key));
}

/** The tags that give one number to several slots, with those slots and the least number that they can give. */
export const SHORTHANDS = namesWhere(({ slots, easing }) => easing && slots.length > 1).map((name) => ({
  name: name as NumberTagName,
  keys: TAGS[name].slots as readonly StateKey[],
  min: rangeOf(TAGS[name])[0],
}));

/** The shortest tags that turn one state into another. A style with another border style needs its `\r`. */
export function tagsBetween(from: RunState, to: RunState): Tag[] {
  // Neither a border style nor a font name with a parenthesis can be set by any tag but \r.
  const needsReset = from.style.borderStyle !== to.style.borderStyle || (from.fn !== to.fn && /[\\}(]/.test(to.fn));
  const tags: Tag[] = needsReset ? [{ name: "r", value: to.style.name }] : [];
  const changed = new Set(changedKeys(needsReset ? stateOfStyle(to.style) : from, to));
  for (const { name, keys, min } of SHORTHANDS) {
    const value = to[keys[0]] as number;
    const isShared = value >= min && keys.every((key) => to[key] === value);
    if (!isShared || keys.filter((key) => changed.has(key)).length < 2) continue;
    tags.push({ name, value });
    for (const key of keys) changed.delete(key);
  }
  return [...tags, ...[...changed].map((name) => ({ name, value: to[name] }) as Tag)];
}
