import { finite } from "../base/arguments.ts";
import type { Bounds } from "../base/geometry.ts";
import { clamp } from "../base/number.ts";
import { parseAlpha } from "../color/alpha.ts";
import { Color, type ColorLike } from "../color/color.ts";
import type { ColorTag, NumberTagName, Tag } from "../format/tags/tag.ts";

/** How one of the tags that `\t` animates is turned into numbers and back. */
export interface AnimatedTag {
  /** An error too small to see, in the tag's own units. */
  readonly tolerance: number;
  /** The steps of work that one sample takes. */
  readonly work: number;
  numbers(value: unknown): readonly number[];
  tags(numbers: readonly number[]): Tag[];
}

const ANY = Number.POSITIVE_INFINITY;

/** Overshoot is cut at the tag's range first, since libass would cut only the ends of each `\t`. */
function number(names: NumberTagName | NumberTagName[], tolerance: number, min = -ANY, max = ANY): AnimatedTag {
  const label = `The value of \\${names}`;
  return {
    tolerance,
    work: 8,
    numbers: (value) => [clamp(finite(value as number, label), min, max)],
    tags: ([value]) => [names].flat().map((name) => ({ name, value })),
  };
}

function alpha(name: NumberTagName): AnimatedTag {
  const { numbers, ...rest } = number(name, 2, 0, 255);
  return {
    ...rest,
    work: 14,
    numbers: (value) => numbers(typeof value === "string" ? parseAlpha(value) : value).map(Math.round),
  };
}

const color = (name: ColorTag["name"]): AnimatedTag => ({
  tolerance: 2,
  work: 100,
  numbers: (value) => Color.from(value as ColorLike).to("rgb"),
  tags: ([r, g, b]) => [{ name, value: Color.rgb(r, g, b) }],
});

const clip = (name: "clip" | "iclip"): AnimatedTag => ({
  tolerance: 1,
  work: 60,
  numbers(value) {
    const edges = ["left", "top", "right", "bottom"] as const;
    return edges.map((edge) => Math.round(finite((value as Bounds)?.[edge], `The ${edge} of \\${name}`)));
  },
  tags: ([x1, y1, x2, y2]) => [{ name, x1, y1, x2, y2 }],
});

const each = <Name extends string>(names: Name[], make: (name: Name) => AnimatedTag): Record<string, AnimatedTag> =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** Every tag that `\t` animates, and `scale` for both axes. */
export const ANIMATED_TAGS: Readonly<Record<string, AnimatedTag>> = {
  scale: number(["fscx", "fscy"], 0.5, 0),
  ...each(["fscx", "fscy"], (name) => number(name, 0.5, 0)),
  fs: number("fs", 0.2, 0.01),
  fsp: number("fsp", 0.05),
  ...each(["frx", "fry", "frz"], (name) => number(name, 0.25)),
  ...each(["fax", "fay"], (name) => number(name, 0.005)),
  ...each(["bord", "xbord", "ybord", "shad"], (name) => number(name, 0.1, 0)),
  ...each(["xshad", "yshad"], (name) => number(name, 0.1)),
  blur: number("blur", 0.1, 0, 100),
  be: number("be", 0.5, 0, 127),
  ...each(["alpha", "1a", "2a", "3a", "4a"], alpha),
  ...each(["1c", "2c", "3c", "4c"], color),
  ...each(["clip", "iclip"], clip),
};
