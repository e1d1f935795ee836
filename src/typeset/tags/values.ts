import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { applyRunTag } from "../../format/tags/apply-run-tag.ts";
import type { TagContext } from "../../format/tags/evaluate.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { type RunState, type StateKey, stateOfStyle, tagsBetween } from "../../format/tags/state.ts";
import type { NumberTag, Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { readNames, type TagNames } from "./arguments.ts";
import { eachTag, prependTags, readParts } from "./blocks.ts";
import { checkContext } from "./context.ts";
import { buildsOn, isRunTag, slotsOf } from "./slots.ts";
import { inWholeNumbers } from "./whole-numbers.ts";

/** A number's new value. `field` is the tag's name, or for a tag with several numbers the key of this one: `x`, `y1`. */
export type ValueChange = (value: number, field: string) => number;

const NOT_NUMBERS = /^(\dc|fn|r|-|fsc|t|comment|unknown)$/;
const WHOLE = /^([biusaqp]|an|be|fe|alpha|\da)$/;
const FIELDS = /^([xy][12]?|fadeIn|fadeOut)$/;

/** The style that a `\r` with this value goes to. */
export function styleAfterReset(name: string | null, { style, styles }: TagContext): RunState {
  return stateOfStyle(name !== null && Object.hasOwn(styles, name) ? styles[name] : style);
}

class Calculator {
  readonly #slots: Set<string>;
  /** The state of the style in effect, if styles are known. */
  #base: RunState | undefined;
  readonly #names: Set<Tag["name"]>;
  readonly #change: ValueChange;
  readonly #context: TagContext | undefined;

  constructor(names: Set<Tag["name"]>, change: ValueChange, context: TagContext | undefined) {
    [this.#names, this.#change, this.#context] = [names, change, context];
    const tags = [...names].map((name) => ({ name, value: 0 }) as Tag);
    this.#slots = new Set(tags.filter(isRunTag).flatMap(slotsOf));
    this.#base = context && stateOfStyle(context.style);
  }

  #changed(value: number, field: string): number {
    const result = finite(this.#change(value, field), `The new value for ${field} ${value}`);
    return WHOLE.test(field) && result !== value ? Math.round(result) : result;
  }

  /** The tags that take `slots` from their values in `state` to the changed ones. */
  #corrections(state: RunState, slots: Iterable<string>): Tag[] {
    const keys = [...slots].filter((slot) => this.#slots.has(slot)) as StateKey[];
    const changed = keys.map((key) => [key, this.#changed(state[key] as number, key)]);
    return tagsBetween(state, { ...state, ...Object.fromEntries(changed) });
  }

  /** The tags that change the style's values, but for those that `following` sets before any text shows them. */
  fromStyle(following: readonly Tag[]): Tag[] {
    const [open, needed] = [new Set(this.#slots), new Set<string>()];
    eachTag(following, (tag, isAnimated) => {
      for (const slot of slotsOf(tag)) if (open.delete(slot) && buildsOn(tag, isAnimated)) needed.add(slot);
    });
    return this.#base ? this.#corrections(this.#base, [...needed, ...open]) : [];
  }

  #runTag(tag: Tag): Tag | Tag[] {
    const slots = slotsOf(tag);
    const { value = null, relative } = tag as NumberTag;
    if (relative || !slots.some((slot) => this.#slots.has(slot))) return tag;
    if (value === null || (tag.name === "fs" && value <= 0)) {
      const state = this.#base && { ...this.#base };
      if (state) applyRunTag(state, tag, 1);
      const corrections = state ? this.#corrections(state, slots) : [];
      return corrections.flatMap(slotsOf).length === slots.length ? corrections : [tag, ...corrections];
    }
    const next = slots.map((slot) => (this.#slots.has(slot) ? this.#changed(value, slot) : value));
    if (next.every((each) => each === value)) return tag;
    const isEven = next.every((each) => each === next[0]) && (tag.name !== "shad" || next[0] >= 0);
    return isEven ? ({ ...tag, value: next[0] } as Tag) : slots.map((name, i) => ({ name, value: next[i] }) as Tag);
  }

  rewrite(tag: Tag, following: () => readonly Tag[]): Tag | Tag[] {
    if (tag.name === "r") {
      this.#base = this.#context && styleAfterReset(tag.value, this.#context);
      return [tag, ...this.fromStyle(following())];
    }
    if (isRunTag(tag)) return this.#runTag(tag);
    if (!this.#names.has(tag.name)) return tag;
    const changes = Object.entries(tag)
      .filter(([key, value]) => (key === "value" ? value !== null : FIELDS.test(key)))
      .map(([key, value]) => [key, value, this.#changed(value, key === "value" ? tag.name : key)])
      .filter(([, before, after]) => before !== after);
    return changes.length === 0
      ? tag
      : inWholeNumbers({ ...tag, ...Object.fromEntries(changes.map(([key, , after]) => [key, after])) });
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
  const stray = [...wanted].find((name) => NOT_NUMBERS.test(name));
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
