import type { TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { readParts } from "./blocks.ts";

const isBlank = (token: string): boolean => token === " " || token === "\t";

/**
 * Removes the spaces that libass does not draw: at both ends of the text and around each `\N`, across tags too. A row
 * that is only spaces keeps them, since it is twice as high as an empty one.
 * @example
 * trimSpaces("one {\\b1}\\N two "); // one{\b1}\Ntwo
 */
export function trimSpaces(text: string): string {
  const parts = readParts(text);
  const tokens = parts.flatMap((part, i) => {
    if (part.type === "tags") return [];
    const texts = part.type === "drawing" ? [part.text] : (part.text.match(/\\[Nnh{}]|[ \t]|\\|[^\\ \t]+/g) ?? []);
    return texts.map((token) => ({ token, part: i, isBlank: part.type === "text" && isBlank(token) }));
  });
  const kept = parts.map(() => "");
  for (let start = 0, end = 0; start <= tokens.length; start = ++end) {
    while (end < tokens.length && tokens[end].token !== "\\N") end++;
    const row = tokens.slice(start, end);
    const [first, last] = [row.findIndex((each) => !each.isBlank), row.findLastIndex((each) => !each.isBlank)];
    // After a backslash, the space is all that keeps it from escaping what follows.
    const inked = first < 0 ? row : row.slice(first, last + (row[last].token === "\\" ? 2 : 1));
    for (const { token, part } of [...inked, ...tokens.slice(end, end + 1)]) kept[part] += token;
  }
  return formatText(parts.map((part, i): TextPart => (part.type === "tags" ? part : { ...part, text: kept[i] })));
}
