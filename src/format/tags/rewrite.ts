import { flatMap } from "../../base/flat-map.ts";
import type { Tag, TextPart } from "./tag.ts";

/** Tags with each replaced by what `change` gives, inside `\t` too. A `\t` that this empties is dropped. */
export function rewriteTags(
  tags: readonly Tag[],
  change: (tag: Tag, isAnimated: boolean) => Tag | readonly Tag[],
  isAnimated = false,
): readonly Tag[] {
  const changed = flatMap(tags, (tag) => {
    if (tag.name !== "t") return change(tag, isAnimated);
    const inner = rewriteTags(tag.tags, change, true);
    if (inner === tag.tags) return change(tag, isAnimated);
    return inner.some((each) => each.name !== "comment") ? change({ ...tag, tags: inner }, isAnimated) : [];
  });
  return changed.length === tags.length && changed.every((tag, i) => tag === tags[i]) ? tags : changed;
}

/** Whether the block at `i` must stay even when empty: without it two drawings would be read as one. */
export function partsDrawings(parts: readonly TextPart[], i: number): boolean {
  if (parts[i - 1]?.type !== "drawing") return false;
  let next = i + 1;
  while (parts[next]?.type === "tags") next++;
  return parts[next]?.type === "drawing";
}

/** Parts with each block rewritten. `run` counts the text before the block. A block that this empties is dropped. */
export function rewriteBlocks(
  parts: readonly TextPart[],
  change: (tags: readonly Tag[], run: number, i: number) => readonly Tag[],
): TextPart[] {
  let run = 0;
  return flatMap(parts, (part, i): TextPart | [] => {
    if (part.type !== "tags") {
      run++;
      return part;
    }
    const tags = change(part.tags, run, i);
    if (tags === part.tags) return part;
    return tags.length > 0 || partsDrawings(parts, i) ? { type: "tags", tags } : [];
  });
}

/** Parts with each tag replaced by what `change` gives. */
export function mapTags(
  parts: readonly TextPart[],
  change: (tag: Tag, isAnimated: boolean) => Tag | readonly Tag[],
): TextPart[] {
  return rewriteBlocks(parts, (tags) => rewriteTags(tags, change));
}

/** The tags that pass a test, inside `\t` too. A `\t` stays as long as a tag in it does. */
export function keepTags(tags: readonly Tag[], test: (tag: Tag) => boolean): readonly Tag[] {
  return rewriteTags(tags, (tag) => (tag.name === "t" || test(tag) ? tag : []));
}

/** Parts without the tags that pass any of these tests. */
export function withoutTags(parts: readonly TextPart[], ...tests: ((tag: Tag) => boolean)[]): TextPart[] {
  return mapTags(parts, (tag) => (tests.some((test) => test(tag)) ? [] : tag));
}
