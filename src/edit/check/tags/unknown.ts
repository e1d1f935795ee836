import { show } from "../../../base/error.ts";
import { nearNames } from "../../../base/names.ts";
import { styleHint } from "../../../format/store/warnings.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { SPELLINGS } from "../../../format/tags/lookup.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { eachTag, type Subject } from "../finding.ts";
import { hasKnownName, quote, sourceOf, wordOf } from "./written.ts";

const VSFILTERMOD =
  /^\\\s*((?:[1-4](?:img|v[ac])|distort|frs|fsvp|fshp|jitter|move(?:r|s[34]|vc)|rnd[xyzs]?|z|ortho|blend|[xy]blur|lua)(?![a-zA-Z])|fsc(?=\d))/;

/** The names to suggest. Of two that are as near, the first is taken, and a letter is more often left out than added. */
const NAMES = [...SPELLINGS.keys()]
  .filter((name) => name.length > 1 || name === "t")
  .sort((a, b) => b.length - a.length);

/** The VSFilterMod tag that this is. Many begin like one of libass's: `\rnd` like `\r`. */
export function modTagOf(tag: Tag, { setting }: Subject): string | undefined {
  if (tag.name === "r" && (tag.value ?? "") in setting.styles) return undefined;
  // VSFilterMod's \pos takes a third number.
  if (tag.name === "unknown" && wordOf(tag) === "pos" && sourceOf(tag).args.length === 3) return "pos(x,y,z)";
  return VSFILTERMOD.exec(sourceOf(tag).text)?.[1];
}

/** What libass makes of a tag that it does not know: it takes any name that the tag begins with. */
function outcome(tag: Tag): string {
  if (tag.name === "unknown") return "libass skips it";
  return `libass reads it as ${tag.name === "r" ? "\\r" : formatTags([{ ...tag }])}`;
}

/** Whether the tag stands after a comment in its block, as the `\N` of a note does. */
const isInNote = (tag: Tag, { parts }: Subject): boolean =>
  parts.some((part) => part.type === "tags" && part.tags[0]?.name === "comment" && part.tags.includes(tag));

export const vsFilterModTag = eachTag((tag, subject) => {
  const name = modTagOf(tag, subject);
  return name && `\\${name} is a tag of VSFilterMod, which most players do not have; ${outcome(tag)}`;
});

export const unknownTag = eachTag((tag, subject) => {
  if (tag.name === "comment" || hasKnownName(tag) || modTagOf(tag, subject)) return undefined;
  const word = wordOf(tag);
  if (quote(tag) === "\\") return "A backslash has no tag after it. Remove it";
  if (/^(?:N|[nh]$)/.test(word)) {
    return isInNote(tag, subject) ? undefined : `\\${word[0]} does nothing inside braces. Move it out of them`;
  }
  const near = nearNames(word, NAMES).find(({ length }) => word.length > 1 && Math.abs(length - word.length) < 3);
  return `Unknown tag ${quote(tag)}; ${outcome(tag)}${near ? `. Did you mean \\${near}?` : ""}`;
});

export const unknownResetStyle = eachTag((tag, subject) => {
  const { styles } = subject.setting;
  if (tag.name !== "r" || !tag.value || tag.value in styles || modTagOf(tag, subject)) return undefined;
  const hint = styleHint(tag.value, Object.keys(styles));
  return `There is no style ${show(tag.value)} for \\r, so the line's own is used${hint}`;
});
