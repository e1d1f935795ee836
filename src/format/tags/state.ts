import type { Bounds, Point } from "../../base/geometry.ts";
import type { Color } from "../../color/color.ts";
import type { Style } from "../style.ts";
import type { Tag } from "./tag.ts";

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

/** The state that a style gives before any tag. */
export function stateOfStyle(style: Style): RunState {
  return {
    style,
    fn: style.fontname,
    fs: style.fontsize,
    fscx: Math.max(0, style.scaleX),
    fscy: Math.max(0, style.scaleY),
    fsp: Math.max(0, style.spacing),
    fe: style.encoding,
    b: Number(style.bold),
    i: Number(style.italic),
    u: Number(style.underline),
    s: Number(style.strikeout),
    frx: 0,
    fry: 0,
    frz: style.angle,
    fax: 0,
    fay: 0,
    xbord: Math.max(0, style.outline),
    ybord: Math.max(0, style.outline),
    xshad: Math.max(0, style.shadow),
    yshad: Math.max(0, style.shadow),
    blur: 0,
    be: 0,
    "1c": style.color1,
    "2c": style.color2,
    "3c": style.color3,
    "4c": style.color4,
    "1a": style.alpha1,
    "2a": style.alpha2,
    "3a": style.alpha3,
    "4a": style.alpha4,
  };
}

/** The font weight that a state asks for. */
export function weightOf({ b }: RunState): number {
  return b === 0 ? 400 : b === 1 ? 700 : b;
}

/** The keys whose values differ between two states. */
export function changedKeys(from: RunState, to: RunState): StateKey[] {
  return (Object.keys(to) as (keyof RunState)[]).filter((key): key is StateKey => {
    if (key === "style") return false;
    const [before, after] = [from[key], to[key]];
    return typeof after === "object" ? !after.equals(before as Color) : before !== after;
  });
}

/** The tags that set several values at once. */
export const SHORTHANDS = {
  bord: ["xbord", "ybord"],
  shad: ["xshad", "yshad"],
  alpha: ["1a", "2a", "3a", "4a"],
} as const;

/** The shortest tags that turn one state into another. A style with another border style needs its `\r`. */
export function tagsBetween(from: RunState, to: RunState): Tag[] {
  // Neither a border style nor a font name with a parenthesis can be set by any tag but \r.
  const needsReset = from.style.borderStyle !== to.style.borderStyle || (from.fn !== to.fn && /[\\}(]/.test(to.fn));
  const tags: Tag[] = needsReset ? [{ name: "r", value: to.style.name }] : [];
  const changed = new Set(changedKeys(needsReset ? stateOfStyle(to.style) : from, to));
  for (const name of Object.keys(SHORTHANDS) as (keyof typeof SHORTHANDS)[]) {
    const keys: readonly (typeof SHORTHANDS)[typeof name][number][] = SHORTHANDS[name];
    const value = to[keys[0]];
    if (value < 0 || keys.some((key) => to[key] !== value) || keys.filter((key) => changed.has(key)).length < 2)
      continue;
    tags.push({ name, value });
    for (const key of keys) changed.delete(key);
  }
  return [...tags, ...[...changed].map((name) => ({ name, value: to[name] }) as Tag)];
}
