import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Argument } from "../../format/tags/definition.ts";
import { TAGS } from "../../format/tags/definitions.ts";
import { argumentsOf, definitionOf, isNumeric } from "../../format/tags/lookup.ts";
import { rangeOf } from "../../format/tags/range.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { buildsOn, isRunTag, slotsOf } from "../../format/tags/slots.ts";
import { type RunState, type StateKey, stateOfStyle, tagsBetween } from "../../format/tags/state.ts";
import type { NumberTag, Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { applyRunTag, styleAfterReset, type TagContext, walkTags } from "../../format/tags/walk.ts";
import { inWholeNumbers } from "../../format/tags/whole-numbers.ts";
import { readNames, type TagNames } from "./arguments.ts";
import { prependTags, readParts } from "./blocks.ts";
import { checkContext } from "./context.ts";

/** A number's new value. `field` is the tag's name, or for a tag with several numbers the key of this one: `x`, `y1`. */
export type ValueChange = (value: number, field: string) => number;

/** Whether one of a tag's numbers is changed. The times inside its line are not, and nor are a `\fade`'s alphas. */
function isChanged({ key, means }: Argument): boolean {
  return key === "value" || means === "position" || means === "openingTime" || means === "closingTime";
}

function hasNumbers(name: Tag["name"]): boolean {
  return name !== "t" && argumentsOf(definitionOf({ name })).some(isNumeric);
}

/** Whether a new value is rounded to the nearest whole one. Other fractions are dropped as libass would drop them. */
function isRounded({ syntax, fraction }: Argument): boolean {
  return syntax !== "real" || fraction === "rounded";
}

class Calculator {
  readonly #slots: Set<string>;
  /** The state of the style in effect, if styles are known. */
  #base: RunState | undefined;
  readonly #names: Set<Tag["name"]>;
  readonly #change: ValueChange;
  readonly #context: TagContext | undefined;

  constructor(names: Set<Tag["name"]>, change: ValueChange, context: TagContext | undefined) {
    this.#names = names;
    this.#change = change;
    this.#context = context;
    this.#slots = new Set(
      [...names]
        .map((name) => ({ name }) as Tag)
        .filter(isRunTag)
        .flatMap(slotsOf),
    );
    this.#base = context && stateOfStyle(context.style);
  }

  #changed(value: number, field: string, argument = argumentsOf(TAGS[field as StateKey])[0]): number {
    const result = finite(this.#change(value, field), `The new value for ${field} ${value}`);
    return isRounded(argument) && result !== value ? Math.round(result) : result;
  }

  /** The tags that take `slots` from their values in `state` to the changed ones. */
  #corrections(state: RunState, slots: Iterable<string>): Tag[] {
    const keys = [...slots].filter((slot) => this.#slots.has(slot)) as StateKey[];
    const changed = keys.map((key) => [key, this.#changed(state[key] as number, key)]);
    return tagsBetween(state, { ...state, ...Object.fromEntries(changed) });
  }

  /** The tags that change the style's values, but for those that `following` sets before any text shows them. */
  fromStyle(following: readonly Tag[]): Tag[] {
    const open = new Set(this.#slots);
    const needed = new Set<string>();
    walkTags(following, (tag, transform) => {
      for (const slot of slotsOf(tag))
        if (open.delete(slot) && buildsOn(tag, transform !== undefined)) needed.add(slot);
    });
    return this.#base ? this.#corrections(this.#base, [...needed, ...open]) : [];
  }

  #runTag(tag: Tag): Tag | Tag[] {
    const definition = definitionOf(tag);
    const { slots, accepts } = definition;
    const { value = null, relative } = tag as NumberTag;
    if (relative || !slots.some((slot) => this.#slots.has(slot))) return tag;
    if (value === null || accepts?.has(value) === false) {
      const state = this.#base && { ...this.#base };
      if (state) applyRunTag(state, tag);
      const corrections = state ? this.#corrections(state, slots) : [];
      return corrections.flatMap(slotsOf).length === slots.length ? corrections : [tag, ...corrections];
    }
    const next = slots.map((slot) => (this.#slots.has(slot) ? this.#changed(value, slot) : value));
    if (next.every((each) => each === value)) return tag;
    // \shad cannot be negative, but its parts can.
    const isCutShort = (each: number): boolean =>
      each < rangeOf(definition)[0] && each >= rangeOf(TAGS[slots[0] as StateKey])[0];
    const isEven = next.every((each) => each === next[0]) && !isCutShort(next[0]);
    return isEven ? ({ ...tag, value: next[0] } as Tag) : slots.map((name, i) => ({ name, value: next[i] }) as Tag);
  }

  rewrite(tag: Tag, following: () => readonly Tag[]): Tag | Tag[] {
    if (tag.name === "r") {
      this.#base = this.#context && stateOfStyle(styleAfterReset(tag.value, this.#context));
      return [tag, ...this.fromStyle(following())];
    }
    if (isRunTag(tag)) return this.#runTag(tag);
    if (!this.#names.has(tag.name)) return tag;
    let changed = tag;
    for (const argument of argumentsOf(definitionOf(tag)).filter(isChanged)) {
      const { key } = argument;
      const value = tag[key as keyof Tag] as unknown as number | null;
      const next = value === null ? null : this.#changed(value, key === "value" ? tag.name : key, argument);
      if (next !== value) changed = { ...changed, [key]: next };
    }
    return changed === tag ? tag : inWholeNumbers(changed);
  }
}

/** The tags from the block at `i` up to the next text. */
function tagsFrom(parts: readonly TextPart[], i: number): Tag[] {
  const tags: Tag[] = [];
  for (let part = parts[i], next = i + 1; part?.type === "tags"; part = parts[next++]) tags.push(...part.tags);
  return tags;
}

/**
 * Does arithmetic on the numbers of the named tags, inside `\t` too. With a context it also changes values that come
 * from a style, by adding tags at the start and after each `\r`. `bord`, `shad` and `alpha` cover their parts.
 * @example
 * changeTagValues(line.rawText, "fs", (size) => size * 2, tagContext(io, line));
 */
export function changeTagValues(text: string, names: TagNames, change: ValueChange, context?: TagContext): string {
  const wanted = readNames(names);
  const stray = [...wanted].find((name) => !hasNumbers(name));
  if (stray) throw new KirafxError(`\\${stray} has no number to change. Use replaceTags for it`);
  if (typeof change !== "function") {
    throw new KirafxError(`changeTagValues takes a function such as (value) => value * 2, not ${show(change)}`);
  }
  const calculator = new Calculator(wanted, change, context && checkContext(context));
  const parts = readParts(text);
  const opening = calculator.fromStyle(tagsFrom(parts, 0));
  const changed = rewriteBlocks(parts, (tags, _, i) =>
    rewriteTags(tags, (tag) => calculator.rewrite(tag, () => tagsFrom(parts, i).slice(tags.indexOf(tag) + 1))),
  );
  return formatText(prependTags(changed, opening));
}
