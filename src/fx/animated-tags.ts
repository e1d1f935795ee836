// Turns the values that `animate` is given into numbers to fit curves to, and those back into tags.

import { finite } from "../base/arguments.ts";
import type { Bounds } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { clamp } from "../base/number.ts";
import { parseAlpha } from "../color/alpha.ts";
import { Color, type ColorLike } from "../color/color.ts";
import type { Slot } from "../format/tags/definition.ts";
import { TAGS, type TagName } from "../format/tags/definitions.ts";
import { argumentsOf, namesWhere } from "../format/tags/lookup.ts";
import { rangeOf } from "../format/tags/range.ts";
import { keysMeaning } from "../format/tags/slots.ts";
import type { Tag } from "../format/tags/tag.ts";

/** How the values of one kind of tag are turned into numbers and back. */
interface Codec {
  /** The steps of work that one sample takes. */
  readonly work: number;
  numbers(value: unknown): readonly number[];
  /** The fields of a tag besides its name. */
  fields(numbers: readonly number[]): object;
}

/** One of the things that `animate` takes. */
export interface AnimatedTag extends Omit<Codec, "fields"> {
  /** An error too small to see, in the tag's own units. */
  readonly tolerance: number;
  readonly slots: readonly Slot[];
  tags(numbers: readonly number[]): Tag[];
}

const EDGES = ["left", "top", "right", "bottom"] as const;

function codecOf(names: readonly TagName[]): Codec {
  const definition = TAGS[names[0]];
  const [{ means }] = argumentsOf(definition);
  if (means === "color") {
    return {
      work: 100,
      numbers: (value) => Color.from(value as ColorLike).to("rgb"),
      fields: ([r, g, b]) => ({ value: Color.rgb(r, g, b) }),
    };
  }
  if (means === "position") {
    return {
      work: 60,
      numbers: (value) =>
        EDGES.map((edge) => Math.round(finite((value as Bounds)?.[edge], `The ${edge} of \\${names}`))),
      fields: ([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 }),
    };
  }
  const label = `The value of \\${names}`;
  const [min, max] = rangeOf(definition);
  // Overshoot is cut at the tag's range first, so that the curves are fitted to what is drawn.
  const within = (value: unknown): number => clamp(finite(value as number, label), min, max);
  const alphaOf = (value: unknown): number => Math.round(within(typeof value === "string" ? parseAlpha(value) : value));
  const fields = ([value]: readonly number[]): object => ({ value });
  return means === "alpha"
    ? { work: 14, numbers: (value) => [alphaOf(value)], fields }
    : { work: 8, numbers: (value) => [within(value)], fields };
}

function animatedTag(names: readonly TagName[]): AnimatedTag {
  const { work, numbers, fields } = codecOf(names);
  return {
    tolerance: TAGS[names[0]].easing?.tolerance as number,
    slots: names.flatMap((name) => TAGS[name].slots),
    work,
    numbers,
    tags: (values) => names.map((name) => ({ name, ...fields(values) }) as Tag),
  };
}

/** What `animate` takes, by name: every tag that `\t` eases, and `scale` for both axes. */
export const animatedTags = lazy(
  (): ReadonlyMap<string, AnimatedTag> =>
    new Map([
      ["scale", animatedTag(keysMeaning("scale"))],
      ...namesWhere(({ easing }) => easing).map((name) => [name, animatedTag([name])] as const),
    ]),
);
