import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { checkOptions } from "../../base/options.ts";
import { joinExtradataIds, splitExtradataIds } from "../../format/store/extradata.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { readNames, type TagNames } from "../../typeset/tags/arguments.ts";
import { isTemplate } from "./is-template.ts";

/** The options of `stripTags`. */
export interface StripOptions {
  /** Whether karaoke tags and `\-name` effects stay. They do by default. */
  readonly karaoke?: boolean;
  /** Other tags that stay, such as `"i an"`. `comment` keeps comments, and `p` keeps drawings. */
  readonly keep?: TagNames;
}

/**
 * Removes tags, comments and drawings, leaving the words and their karaoke timing. A line that only drew goes too.
 * @example
 * stripTags(io, io.lines, { keep: "i" });
 */
export function stripTags(io: Ass, lines: Iterable<Line>, options: StripOptions = {}): ToolSummary {
  checkOptions(options, "stripTags", { karaoke: "boolean", keep: "any" });
  const kept = readNames([options.keep ?? [], options.karaoke === false ? [] : "k kf ko kt -"].flat());
  // A tag inside a \t stays only if the \t does.
  const strip = (tag: Tag): Tag | Tag[] => (kept.has(tag.name) ? tag : []);
  return new ToolRun(io, lines, "stripTags").editEach((event) => {
    if (isTemplate(event)) return undefined;
    const { ids, rest } = splitExtradataIds(event.text);
    const all = parseText(rest);
    const parts = kept.has("p") ? all : all.filter((part) => part.type !== "drawing");
    const hasWords = parts.some((part) => part.type !== "tags" && part.text.trim() !== "");
    if (parts.length < all.length && !hasWords) return [];
    const stripped = rewriteBlocks(parts, (tags) => (tags.length === 0 ? [] : rewriteTags(tags, strip)));
    return { text: joinExtradataIds(ids, formatText(stripped)) };
  });
}
