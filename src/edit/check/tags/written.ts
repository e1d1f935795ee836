import { lazy } from "../../../base/lazy.ts";
import { definitionOf, namePattern, SPELLINGS, valueArgument } from "../../../format/tags/lookup.ts";
import { type TagSource, tagSources } from "../../../format/tags/source.ts";
import type { Tag } from "../../../format/tags/tag.ts";

const NONE: TagSource = { text: "", args: [], unclosed: false };

/** How a tag was written. A comment has no text here. */
export const sourceOf = (tag: Tag): TagSource => tagSources.get(tag) ?? NONE;

/** A tag as a message quotes it. */
export function quote(tag: Tag): string {
  const text = sourceOf(tag).text.trimEnd();
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** The letters after a tag's backslash, which may be more than libass takes as its name. */
export const wordOf = (tag: Tag): string => /^\\\s*(\d?[a-zA-Z]*)/.exec(sourceOf(tag).text)?.[1] ?? "";

const hexWord = lazy(() => new RegExp(`^${namePattern((tag) => valueArgument(tag)?.syntax === "hex")}[Hh]?[a-fA-F]*$`));

/** Whether the tag begins with a name that libass knows, and with nothing more than its value after that. */
export function hasKnownName(tag: Tag): boolean {
  const word = wordOf(tag);
  const syntax = valueArgument(definitionOf(tag))?.syntax;
  if (SPELLINGS.has(word) || syntax === "text") return true;
  // The letters may go on into a value that lacks its "&".
  return syntax === "hex" && hexWord().test(word);
}

export const isNumber = (text: string): boolean => /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/.test(text);

/** A tag's first argument, without the parentheses of a `\t` that ended too soon, which another check reports. */
export const argumentOf = (tag: Tag): string | undefined =>
  sourceOf(tag).args[0]?.replace(/\s*\)[\s)]{0,99}$/, "") || undefined;
