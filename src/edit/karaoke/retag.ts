import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import { mapTags } from "../../format/tags/rewrite.ts";
import type { NumberTag } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";

/** A line's text with each karaoke tag, `\kt` too, replaced by what `change` gives. `i` counts them from 0. */
export function mapKaraokeTags(text: string, change: (tag: NumberTag, i: number) => NumberTag): string {
  let count = 0;
  const parts = mapTags(parseText(text), (tag) => {
    if (!isKaraokeTag(tag)) return tag;
    const changed = change(tag, count++);
    // An unchanged tag keeps its spelling.
    return changed.name === tag.name && changed.value === tag.value ? tag : changed;
  });
  return formatText(parts);
}
