import type { Slot } from "./definition.ts";
import { definitionOf } from "./lookup.ts";
import { buildsOn } from "./slots.ts";
import type { Tag, TransformTag } from "./tag.ts";
import { walkTags } from "./walk.ts";

const NONE: readonly Tag[] = [];

/** Which tags each slot's value rests on, as a line's tags are applied one by one. It needs no style and no time. */
export class SlotSources {
  readonly #tags = new Map<Slot, Tag[]>();
  #animated: Set<Slot> | undefined;

  /** The sources after some tags. */
  static after(tags: readonly Tag[]): SlotSources {
    const sources = new SlotSources();
    walkTags(tags, (tag, transform) => sources.apply(tag, transform));
    return sources;
  }

  /** Applies one tag, as `walkTags` gives it. */
  apply(tag: Tag, transform?: TransformTag): void {
    const { slots, firstWins } = definitionOf(tag);
    const isAdded = buildsOn(tag, transform !== undefined);
    for (const slot of slots) {
      const old = this.#tags.get(slot);
      if (old && isAdded) old.push(tag);
      else if (!old || !firstWins) this.#tags.set(slot, [tag]);
      if (!isAdded) this.#animated?.delete(slot);
      else if (transform) this.#animated = (this.#animated ?? new Set<Slot>()).add(slot);
    }
  }

  /** The tags that a slot's value rests on: the one that set it outright, then those that build on it. */
  of(slot: Slot): readonly Tag[] {
    return this.#tags.get(slot) ?? NONE;
  }

  /** Whether a `\t` is among what a slot's value rests on. */
  isAnimated(slot: Slot): boolean {
    return this.#animated?.has(slot) ?? false;
  }

  /** The tags that any slot's value rests on. */
  all(): Set<Tag> {
    const all = new Set<Tag>();
    for (const tags of this.#tags.values()) for (const tag of tags) all.add(tag);
    return all;
  }
}
