// The writers of tags as users get them. Our own code calls the unchecked ones, millions of times in a run.

import { warnOfUnknownOptions } from "../../base/options.ts";
import { formatTags as writeTags } from "./format-tags.ts";
import { tagSources } from "./source.ts";
import type { Tag, TextPart } from "./tag.ts";
import { formatText as writeText } from "./text.ts";

const CORNERS = ["x1", "y1", "x2", "y2"];

/** The fields of the tags that have other than a `value`. */
const FIELDS: Readonly<Partial<Record<Tag["name"], readonly string[]>>> = {
  fs: ["value", "relative"],
  fsc: [],
  pos: ["x", "y"],
  org: ["x", "y"],
  move: [...CORNERS, "t1", "t2"],
  fad: ["fadeIn", "fadeOut"],
  fade: ["a1", "a2", "a3", "t1", "t2", "t3", "t4"],
  clip: CORNERS,
  iclip: CORNERS,
  t: ["t1", "t2", "accel", "tags"],
  comment: ["text"],
  unknown: ["text"],
};

function warnOfUnknownFields(tags: readonly Tag[]): void {
  for (const tag of tags) {
    if (tagSources.get(tag)) continue;
    const fields = "drawing" in tag ? ["drawing", "scale"] : (FIELDS[tag.name] ?? ["value"]);
    warnOfUnknownOptions<Record<string, unknown>>({ ...tag }, `\\${tag.name} tag`, ["name", ...fields]);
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
