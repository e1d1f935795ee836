import { KirafxError, show } from "../../base/error.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";

export function readParts(text: string): TextPart[] {
  if (typeof text === "string") return parseText(text);
  throw new KirafxError(`Tags are read from a line's text, such as line.rawText, not from ${show(text)}`);
}

/** Whether a part is a block with more than comments in it. Aegisub's `{=1}` mark is a comment. */
export function hasTags(part: TextPart | undefined): part is TextPart & { type: "tags" } {
  return part?.type === "tags" && part.tags.some((tag) => tag.name !== "comment");
}

/** The index of the part that is run number `run`. Text with no runs has its run 0 at its end. */
export function partOfRun(parts: readonly TextPart[], run: number): number {
  const indexes = parts.flatMap((part, i) => (part.type === "tags" ? [] : i));
  if (run === 0 && indexes.length === 0) return parts.length;
  const index = Number.isInteger(run) ? indexes.at(run) : undefined;
  if (index !== undefined) return index;
  const count = `${indexes.length} ${indexes.length === 1 ? "run" : "runs"}`;
  throw new KirafxError(`There is no run ${show(run)} in ${show(formatText(parts))}: it has ${count}, counted from 0`);
}

/** The index of the last block of tags just before a run. An empty one is added to `parts` if there is none. */
export function openBlock(parts: TextPart[], run: number): number {
  const at = partOfRun(parts, run);
  for (let i = at - 1; parts[i]?.type === "tags"; i--) if (hasTags(parts[i])) return i;
  const last = parts[at - 1];
  if (last?.type === "tags" && last.tags.length === 0) return at - 1;
  parts.splice(at, 0, { type: "tags", tags: [] });
  return at;
}

/** Parts with `tags` ahead of all other tags, but after any opening comment such as Aegisub's `{=1}` mark. */
export function prependTags(parts: readonly TextPart[], tags: readonly Tag[]): TextPart[] {
  if (tags.length === 0) return [...parts];
  const found = parts.findIndex((part) => part.type !== "tags" || hasTags(part));
  const at = found < 0 ? parts.length : found;
  const first = parts[at];
  if (!hasTags(first)) return parts.toSpliced(at, 0, { type: "tags", tags });
  const lead = first.tags.findIndex((tag) => tag.name !== "comment");
  return parts.with(at, { type: "tags", tags: first.tags.toSpliced(lead, 0, ...tags) });
}
