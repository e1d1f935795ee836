import { flatMap } from "../../base/flat-map.ts";
import type { TagDefinition } from "./definition.ts";
import { TAGS } from "./definitions.ts";
import { definitionOf } from "./lookup.ts";
import { appliedTags, mapTagTimes } from "./map-times.ts";
import { orderFade } from "./order-fade.ts";
import { rangeOf } from "./range.ts";
import { mapTags, rewriteBlocks, withoutTags } from "./rewrite.ts";
import { SlotSources } from "./slot-sources.ts";
import { buildsOn, isEased, isFade, slotsOf } from "./slots.ts";
import { tagSources } from "./source.ts";
import type { StateKey } from "./state.ts";
import type { Tag, TextPart } from "./tag.ts";
import { fullFade, spanOf } from "./timing.ts";

/** A tag from inside a `\t`, fit to stand alone. The first ")" ended the `\t`, so a clip's spelling lacks its own. */
const closed = (tag: Tag): Tag => (tagSources.get(tag)?.unclosed ? { ...tag } : tag);

/** Whether a tag's range would cut a value that the line gives its slots, as `\shad` cuts an `\xshad-5`. */
function cutsValueIn(parts: readonly TextPart[], definition: TagDefinition): boolean {
  if (definition.slots.length === 1) return false;
  const [min] = rangeOf(definition);
  return definition.slots.some(
    (slot) =>
      rangeOf(TAGS[slot as StateKey])[0] < min &&
      appliedTags(parts).some((other) => other.name === slot && (other as { value: number }).value < min),
  );
}

/** Whether a tag does nothing before its `\t` begins. A clip counts from the line's start, as the whole frame. */
function waitsForItsTime(tag: Tag, parts: readonly TextPart[]): boolean {
  const definition = definitionOf(tag);
  return definition.scope === "run" && isEased(tag) && !cutsValueIn(parts, definition);
}

/**
 * A block without the `\t`s that start after the line ends, with those that ended before it as plain tags, and without
 * the eased values that a later tag of the block sets again.
 */
function withoutIdleTransforms(tags: readonly Tag[], duration: number, parts: readonly TextPart[]): readonly Tag[] {
  const plain = flatMap(tags, (tag): Tag | readonly Tag[] => {
    if (tag.name !== "t") return tag;
    const { t1, t2 } = spanOf(tag, duration);
    if (t1 <= 0 && t2 <= 0) return tag.tags.filter((inner) => inner.name !== "comment").map(closed);
    return t1 >= duration && tag.tags.every((inner) => waitsForItsTime(inner, parts)) ? [] : tag;
  });
  const sources = new SlotSources();
  for (const tag of plain) sources.apply(tag);
  const counts = (tag: Tag): boolean => slotsOf(tag).some((slot) => sources.of(slot)[0] === tag);
  const kept = plain.filter((tag) => !isEased(tag) || counts(tag) || buildsOn(tag, false));
  return kept.length === tags.length && kept.every((tag, i) => tag === tags[i]) ? tags : kept;
}

/**
 * The text of a line that lasts `duration`, for a line that shows only from `start` to `end` of it: transforms, moves,
 * fades and karaoke go on from where they were, and what does nothing in that time is left out. Cut the line at its
 * `fadeCuts` too, or a fade that jumps has its times out of order.
 */
export function tagsDuring(parts: readonly TextPart[], duration: number, start: number, end: number): TextPart[] {
  const length = end - start;
  // A \fad would follow the new ends. In its long form it keeps to the old ones.
  const pinned = mapTags(parts, (tag) => (tag.name === "fad" ? fullFade(tag, duration) : tag));
  const moved = mapTagTimes(pinned, { duration, newDuration: length, at: (time) => time - start });
  const trimmed = rewriteBlocks(moved, (tags) => withoutIdleTransforms(tags, length, moved));
  const first = appliedTags(trimmed).find(isFade);
  if (first?.name !== "fade") return trimmed;
  const fade = orderFade(first, length);
  // Only the first fade counts, so the others go with it.
  if (fade.a2 === 0 && Math.max(fade.t1, fade.t2) <= 0 && fade.t3 >= length) return withoutTags(trimmed, isFade);
  return mapTags(trimmed, (tag) => (tag.name === "fade" ? orderFade(tag, length) : tag));
}
