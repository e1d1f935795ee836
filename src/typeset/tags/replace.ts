import { KirafxError, show } from "../../base/error.ts";
import { warnOnce } from "../../base/warn.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { readNames, readTags, type TagNames, type TagsLike } from "./arguments.ts";
import { readParts } from "./blocks.ts";
import { findTags } from "./read.ts";

/** Where a tag stands in its line. */
export interface TagPlace {
  /** The number of the run that follows it: 0 for the tags at the line's start. */
  readonly run: number;
  /** Whether it is inside a `\t`. */
  readonly isAnimated: boolean;
}

/** Aegisub's link from a line to its extradata. */
export function isExtradataMark(tag: Tag): boolean {
  return tag.name === "comment" && /^(=\d+)+$/.test(tag.text);
}

/**
 * Puts what `replace` gives in the place of each tag, inside `\t` too. `undefined` keeps the tag and `[]` removes it.
 * @example
 * replaceTags(line.rawText, (tag) => (tag.name === "k" ? { ...tag, name: "kf" } : undefined));
 */
export function replaceTags(text: string, replace: (tag: Tag, place: TagPlace) => TagsLike | undefined): string {
  if (typeof replace !== "function") {
    throw new KirafxError(`replaceTags takes a function from a tag to its replacement, not ${show(replace)}`);
  }
  const parts = rewriteBlocks(readParts(text), (tags, run) =>
    rewriteTags(tags, (tag, isAnimated) =>
      run === 0 && isExtradataMark(tag) ? tag : readTags(replace(tag, { run, isAnimated }) ?? tag),
    ),
  );
  return formatText(parts);
}

/**
 * Removes the tags with these names, inside `\t` too, and any `\t` or block that this leaves empty.
 * @example
 * removeTags("{\\blur2\\t(\\blur0)}Hi", "blur"); // Hi
 * removeTags(line.rawText, "1c", ({ run }) => run > 0);
 */
export function removeTags(text: string, names: TagNames, where?: (place: TagPlace) => boolean): string {
  const wanted = readNames(names);
  if (where && typeof where !== "function") {
    const message = `removeTags picks places with a function such as ({ run }) => run > 0, not with ${show(where)}`;
    // It only matters once there is a tag to ask about.
    if (findTags(text, names).length > 0) throw new KirafxError(message);
    warnOnce({ code: "unknown-option", message });
  }
  return replaceTags(text, (tag, place) => (wanted.has(tag.name) && (where?.(place) ?? true) ? [] : undefined));
}
