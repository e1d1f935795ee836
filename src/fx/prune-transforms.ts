import type { Tag, TextPart } from "../format/tags/tag.ts";
import { spanOf } from "../format/tags/timing.ts";
import { ANIMATED_TAGS } from "./animated-tags.ts";

/** Whether a tag sets one animated value outright. Any other acts at all times in a `\t`, or builds on what it finds. */
function isOutright(tag: Tag): boolean {
  if (!Object.hasOwn(ANIMATED_TAGS, tag.name)) return false;
  return "x1" in tag || ("value" in tag && tag.value !== null && !("relative" in tag && tag.relative));
}

function prune(tags: readonly Tag[], duration: number): Tag[] {
  const settled: Tag[] = [];
  for (const tag of tags) {
    if (tag.name !== "t" || !tag.tags.every(isOutright)) {
      settled.push(tag);
      continue;
    }
    const { t1, t2 } = spanOf(tag, duration);
    // A clip counts from the start of the line, as the whole frame, even while its \t is yet to begin.
    if (t1 >= duration && !tag.tags.some((inner) => "x1" in inner)) continue;
    if (t1 <= 0 && t2 <= 0) settled.push(...tag.tags);
    else settled.push(tag);
  }
  const lastOfName = new Map<string, Tag>();
  for (const tag of settled) if (isOutright(tag)) lastOfName.set(tag.name, tag);
  return settled.filter((tag) => !isOutright(tag) || lastOfName.get(tag.name) === tag);
}

/** A line's text without the `\t`s that start after it ends, and with those that ended before it as plain tags. */
export function pruneTransforms(parts: readonly TextPart[], duration: number): TextPart[] {
  return parts.map((part) => (part.type === "tags" ? { type: "tags", tags: prune(part.tags, duration) } : part));
}
