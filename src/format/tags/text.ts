import { checkString } from "../../base/arguments.ts";
import { formatTags } from "./format-tags.ts";
import { parseTags } from "./parse-tags.ts";
import type { Tag, TextPart } from "./tag.ts";
import { walkTags } from "./walk.ts";

// ASS has no escape for a backslash. A word joiner after one keeps it from forming `\N` or `\{`, and draws nothing.
const JOINER = "\u2060";

/** Whether the text after some tags is a drawing, given whether that before them was. */
export function isDrawingAfter(tags: readonly Tag[], before: boolean): boolean {
  let isDrawing = before;
  walkTags(tags, (tag) => {
    if (tag.name === "p") isDrawing = (tag.value ?? 0) >= 1;
  });
  return isDrawing;
}

/** Where the stretch of text or drawing that begins at `start` ends. No block opens after `lastClose`. */
function endOfText(text: string, start: number, lastClose: number, isDrawing: boolean): number {
  let open = text.indexOf("{", start + 1);
  if (isDrawing) return open < 0 ? text.length : open;
  while (open >= 0 && text[open - 1] === "\\") open = text.indexOf("{", open + 1);
  return open < 0 || open > lastClose ? text.length : open;
}

/**
 * Splits an event's text into override blocks, text and drawings. `formatText` gives it back exactly.
 * @example
 * parseText("{\\b1}Hi"); // [{ type: "tags", tags: [{ name: "b", value: 1 }] }, { type: "text", text: "Hi" }]
 */
export function parseText(text: string): TextPart[] {
  const parts: TextPart[] = [];
  const lastClose = checkString(text, "A line's text, such as line.rawText,").lastIndexOf("}");
  let isDrawing = false;
  for (let at = 0; at < text.length; ) {
    const start = at;
    if (text[at] === "{" && at < lastClose) {
      at = text.indexOf("}", at) + 1;
      const tags = parseTags(text.slice(start + 1, at - 1));
      isDrawing = isDrawingAfter(tags, isDrawing);
      parts.push({ type: "tags", tags });
    } else {
      at = endOfText(text, at, lastClose, isDrawing);
      parts.push({ type: isDrawing ? "drawing" : "text", text: text.slice(start, at) });
    }
  }
  return parts;
}

/** Joins parts into an event's text. */
export function formatText(parts: readonly TextPart[]): string {
  const lastBlock = parts.findLastIndex((part) => part.type === "tags");
  const texts = parts.map((part, i) => {
    if (part.type === "tags") return `{${formatTags(part.tags)}}`;
    if (part.type === "drawing" || i > lastBlock) return part.text;
    // A lone "{" or a final backslash would swallow the block that follows.
    const text = part.text.replace(/(?<!\\)\{/g, "\\{");
    return text.endsWith("\\") && parts[i + 1].type === "tags" ? text + JOINER : text;
  });
  return texts.join("");
}

const ESCAPES: Readonly<Record<string, string>> = { "\\N": "\n", "\\h": "\u00a0", "\\{": "{", "\\}": "}" };

/** The characters that a text part stands for: a hard break is a newline, and `\h` a no-break space. */
export function unescapeText(text: string, wrapStyle: number): string {
  return text.replace(/\\[Nnh{}]|\t/g, (found) => ESCAPES[found] ?? (found === "\\n" && wrapStyle === 2 ? "\n" : " "));
}

/**
 * Makes any string safe as a line's text: braces and backslashes show as themselves, and newlines become `\N`.
 * @example
 * io.writeLine(line, { text: escapeText("a {sign}\nin two rows") });
 */
export function escapeText(text: string): string {
  return checkString(text, "The text to escape")
    .replace(/\\(?=[Nnh]|$)/g, `\\${JOINER}`)
    .replace(/[{}]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\N")
    .replaceAll("\u00a0", "\\h");
}
