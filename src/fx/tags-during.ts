import { flatMap } from "../base/flat-map.ts";
import { appliedTags, mapTagTimes } from "../format/tags/map-times.ts";
import { mapTags, rewriteBlocks } from "../format/tags/rewrite.ts";
import { tagSources } from "../format/tags/source.ts";
import type { Tag, TextPart } from "../format/tags/tag.ts";
import { fullFade, spanOf } from "../format/tags/timing.ts";
import { ANIMATED_TAGS } from "./animated-tags.ts";
import { orderFade } from "./order-fade.ts";

const isFade = (tag: Tag): boolean => tag.name === "fad" || tag.name === "fade";

/** Whether `\t` eases this tag in. Any other acts at all times in a `\t`. */
function isEased(tag: Tag): boolean {
  return Object.hasOwn(ANIMATED_TAGS, tag.name) && ("x1" in tag || ("value" in tag && tag.value !== null));
}

/** Whether a tag sets one animated value outright, without building on what it finds. */
const isOutright = (tag: Tag): boolean => isEased(tag) && !("relative" in tag && tag.relative);

/** A tag from inside a `\t`, fit to stand alone. The first ")" ended the `\t`, so a clip's spelling lacks its own. */
const closed = (tag: Tag): Tag => (tagSources.get(tag)?.unclosed ? { ...tag } : tag);

/** A block without the `\t`s that start after the line ends, and with those that ended before it as plain tags. */
function settle(tags: readonly Tag[], duration: number): readonly Tag[] {
  const settled = flatMap(tags, (tag): Tag | readonly Tag[] => {
    if (tag.name !== "t") return tag;
    const { t1, t2 } = spanOf(tag, duration);
    if (t1 <= 0 && t2 <= 0) return tag.tags.filter((inner) => inner.name !== "comment").map(closed);
    // A clip counts from the start of the line, as the whole frame, even while its \t is yet to begin.
    return t1 >= duration && tag.tags.every((inner) => isEased(inner) && !("x1" in inner)) ? [] : tag;
  });
  const lastOfName = new Map<string, Tag>();
  for (const tag of settled) if (isOutright(tag)) lastOfName.set(tag.name, tag);
  const kept = settled.filter((tag) => !isOutright(tag) || lastOfName.get(tag.name) === tag);
  return kept.length === tags.length && kept.every((tag, i) => tag === tags[i]) ? tags : kept;
}

/**
 * The text of a line that lasts `duration`, for a line that shows only from `start` to `end` of it: transforms, moves,
 * fades and karaoke go on from where they were, and what does nothing in that time is left out.
 */
export function tagsDuring(parts: readonly TextPart[], duration: number, start: number, end: number): TextPart[] {
  const length = end - start;
  // A \fad would follow the new ends. In its long form it keeps to the old ones.
  const pinned = mapTags(parts, (tag) => (tag.name === "fad" ? fullFade(tag, duration) : tag));
  const moved = mapTagTimes(pinned, { duration, newDuration: length, at: (time) => time - start });
  const ordered = mapTags(moved, (tag) => (tag.name === "fade" ? orderFade(tag, length) : tag));
  const settled = rewriteBlocks(ordered, (tags) => settle(tags, length));
  // Only the first fade counts, so the others go with it.
  const fade = appliedTags(settled).find(isFade);
  const isIdle = fade?.name === "fade" && fade.a2 === 0 && Math.max(fade.t1, fade.t2) <= 0 && fade.t3 >= length;
  return isIdle ? mapTags(settled, (tag) => (isFade(tag) ? [] : tag)) : settled;
}
