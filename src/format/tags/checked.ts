// The writers of tags as users get them. Our own code calls the unchecked ones, millions of times in a run.

import { warnOfUnknownOptions } from "../../base/options.ts";
import { formatTags as writeTags } from "./format-tags.ts";
import { argumentsOf, definitionOf, SPELLINGS } from "./lookup.ts";
import { tagSources } from "./source.ts";
import type { Tag, TextPart } from "./tag.ts";
import { formatText as writeText } from "./text.ts";

/** The fields that a tag has besides its name. */
function fieldsOf(tag: Tag): string[] {
  if (!SPELLINGS.has(tag.name)) return ["text"];
  const definition = definitionOf(tag);
  return [...argumentsOf(definition).map(({ key }) => key), ...(definition.canBeRelative ? ["relative"] : [])];
}

function warnOfUnknownFields(tags: readonly Tag[]): void {
  for (const tag of tags) {
    if (tagSources.get(tag)) continue;
    warnOfUnknownOptions<Record<string, unknown>>({ ...tag }, `\\${tag.name} tag`, ["name", ...fieldsOf(tag)]);
    if (tag.name === "t") warnOfUnknownFields(tag.tags);
  }
}

/**
 * Writes tags as the inside of an override block. A tag that came from `parseTags` keeps its spelling.
 * @example
 * formatTags([{ name: "fs", value: 40 }, { name: "pos", x: 10, y: 20 }]); // \fs40\pos(10,20)
 */
export function formatTags(tags: readonly Tag[]): string {
  const block = writeTags(tags);
  warnOfUnknownFields(tags);
  return block;
}

/**
 * Joins parts into an event's text.
 * @example
 * formatText(parseText(line.rawText).filter((part) => part.type !== "tags"));
 */
export function formatText(parts: readonly TextPart[]): string {
  const text = writeText(parts);
  for (const part of parts) {
    if (part.type !== "tags") warnOfUnknownOptions(part, "text part", ["type", "text"]);
    else warnOfUnknownFields(warnOfUnknownOptions(part, "tags part", ["type", "tags"]).tags);
  }
  return text;
}
