import type { Line } from "../../ass/line.ts";
import { keepTags } from "../../format/tags/rewrite.ts";
import { SlotSources } from "../../format/tags/slot-sources.ts";
import { isLineTag } from "../../format/tags/slots.ts";
import { flattenTags, type Tag, type TextPart } from "../../format/tags/tag.ts";
import { readNames, type TagNames } from "./arguments.ts";
import { partOfRun, readParts } from "./blocks.ts";

export function tagsOf(parts: readonly TextPart[]): Tag[] {
  return parts.flatMap((part) => (part.type === "tags" ? part.tags : []));
}

/**
 * The tags written in a text, in order, with those inside a `\t` after it. `names` picks some; comments need naming.
 * @example
 * const isMoving = findTags(line.rawText, "move").length > 0;
 */
export function findTags(text: string, names?: TagNames): Tag[] {
  const wanted = names === undefined ? undefined : readNames(names);
  return flattenTags(tagsOf(readParts(text))).filter((tag) => wanted?.has(tag.name) ?? tag.name !== "comment");
}

/**
 * The written tags that count at a run: the whole line's, wherever they stand, and the earlier ones that no later tag
 * or `\r` has overridden. Runs count from 0, or back from -1.
 * @example
 * formatTags(tagsAt("{\\b1\\fs40}a{\\fs60}b{\\an8}", 1)); // \b1\fs60\an8
 */
export function tagsAt(text: string, run = 0): readonly Tag[] {
  const parts = readParts(text);
  const at = partOfRun(parts, run);
  const tags = [...tagsOf(parts.slice(0, at)), ...keepTags(tagsOf(parts.slice(at)), isLineTag)];
  const sources = SlotSources.after(tags).all();
  return keepTags(tags, (tag) => sources.has(tag));
}

/** How one tag is used in some lines. */
export interface TagUse {
  readonly name: Tag["name"];
  /** How many of the lines have it. */
  readonly lines: number;
  /** How many times it stands before a line's first text, outside `\t`. */
  readonly start: number;
  /** How many times it stands further on, outside `\t`. */
  readonly inline: number;
  /** How many times it stands inside a `\t`. */
  readonly animated: number;
}

/**
 * Counts the tags that some lines or texts use, in the order they first appear.
 * @example
 * const animated = collectTags(io.lines).filter((use) => use.animated > 0);
 */
export function collectTags(lines: Iterable<Line | string>): TagUse[] {
  const uses = new Map<string, { -readonly [Key in keyof TagUse]: TagUse[Key] }>();
  for (const line of typeof lines === "string" ? [lines] : lines) {
    const seen = new Set<string>();
    let place: "start" | "inline" = "start";
    const count = (tag: Tag, isAnimated: boolean): void => {
      const { name } = tag;
      if (name === "comment") return;
      const use = uses.get(name) ?? { name, lines: 0, start: 0, inline: 0, animated: 0 };
      uses.set(name, use);
      use[isAnimated ? "animated" : place]++;
      if (!seen.has(name)) use.lines++;
      seen.add(name);
      if (tag.name === "t") for (const inner of tag.tags) count(inner, true);
    };
    for (const part of readParts(typeof line === "string" ? line : line?.rawText)) {
      if (part.type !== "tags") place = "inline";
      else for (const tag of part.tags) count(tag, false);
    }
  }
  return [...uses.values()];
}
