import { show } from "../../base/error.ts";
import { formatTags } from "../../format/tags/format-tags.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import type { Check } from "./finding.ts";
import { quote, sourceOf } from "./tags/written.ts";

function braceFault(part: TextPart): string | undefined {
  if (part.type === "tags") {
    const block = formatTags(part.tags);
    return block.includes("{") ? `A "{" opens inside another, so ${show(`{${block}}`)} is all one block` : undefined;
  }
  const at = part.text.search(/(?<!\\)[{}]/);
  if (at < 0) return undefined;
  const seen = part.type === "text" ? "is shown as text" : "is skipped";
  if (part.text[at] === "}") return `A "}" closes nothing, and ${seen}. Remove it, or write \\}`;
  return `A "{" is never closed, so ${show(part.text.slice(at))} ${seen}. Close it, or write \\{`;
}

export const unbalancedBraces: Check = ({ parts }) => parts.flatMap((part) => braceFault(part) ?? []);

function parenthesisFault(tags: readonly Tag[]): string | undefined {
  const open: Tag[] = [];
  for (const tag of tags) {
    for (const char of sourceOf(tag).text.match(/[()]/g) ?? []) {
      if (char === "(") open.push(tag);
      else if (!open.pop()) return `${quote(tag)} has a ")" too many`;
    }
  }
  return open[0] && `${quote(open[0])} lacks a ")"`;
}

export const unbalancedParentheses: Check = ({ parts }) =>
  parts.flatMap((part) => (part.type === "tags" && parenthesisFault(part.tags)) || []);
