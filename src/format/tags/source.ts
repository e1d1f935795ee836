import type { Tag } from "./tag.ts";

/** How a parsed tag was written. */
export interface TagSource {
  readonly text: string;
  /** Its arguments as libass splits them, trimmed, without empty ones. */
  readonly args: readonly string[];
  /** Whether it opened a parenthesis that its block never closes. */
  readonly unclosed: boolean;
}

/** Kept beside the tags, not in them, so that a changed copy of a tag cannot be written with the old text. */
export const tagSources = new WeakMap<Tag, TagSource>();
