import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { flattenTags, type TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { readParts } from "./blocks.ts";
import { tagsOf } from "./read.ts";

const isBlank = (token: string): boolean => token === " " || token === "\t";

/**
 * Removes the spaces that libass does not draw: at both ends of the text and around each `\N`, across tags too. A row
 * that is only spaces keeps them, since it is twice as high as an empty one. So does a syllable, whose timing they change.
 * @example
 * trimSpaces("one {\\b1}\\N two "); // one{\b1}\Ntwo
 */
export function trimSpaces(text: string): string {
  const parts = readParts(text);
  let lastText = -1;
  const tokens = parts.flatMap((part, i) => {
    if (part.type === "tags") return [];
    const startsSyllable = flattenTags(tagsOf(parts.slice(lastText + 1, i))).some(isKaraokeTag);
    lastText = i;
    const texts = part.type === "drawing" ? [part.text] : (part.text.match(/\\[Nnh{}]|[ \t]|\\|[^\\ \t]+/g) ?? []);
    return texts.map((token, k) => ({
      token,
      part: i,
      isBlank: part.type === "text" && isBlank(token),
      isTimed: startsSyllable && k === 0,
    }));
  });
  const kept = parts.map(() => "");
  for (let start = 0, end = 0; start <= tokens.length; start = ++end) {
    while (end < tokens.length && tokens[end].token !== "\\N") end++;
    const row = tokens.slice(start, end);
    const first = row.findIndex((each) => !each.isBlank);
    const last = row.findLastIndex((each) => !each.isBlank);
    // A space that opens a row and a syllable takes the syllable's time, and the word lights up only after it.
    const timed = row.findLastIndex((each, k) => k <= first && each.isTimed);
    // After a backslash, the space is all that keeps it from escaping what follows.
    const inked = first < 0 ? row : row.slice(timed < 0 ? first : timed, last + (row[last].token === "\\" ? 2 : 1));
    for (const { token, part } of [...inked, ...tokens.slice(end, end + 1)]) kept[part] += token;
  }
  return formatText(parts.map((part, i): TextPart => (part.type === "tags" ? part : { ...part, text: kept[i] })));
}
