import { show } from "../../../base/error.ts";
import { definitionOf } from "../../../format/tags/lookup.ts";
import { isEased } from "../../../format/tags/slots.ts";
import type { Tag, TransformTag } from "../../../format/tags/tag.ts";
import { type Check, eachTag } from "../finding.ts";
import { hasKnownName, isNumber, quote, sourceOf, wordOf } from "./written.ts";

/** Whether a tag acts, but at all times though it stands in a `\t`. */
const isStill = (tag: Tag): boolean => definitionOf(tag).scope !== "none" && !isEased(tag) && hasKnownName(tag);

function faultOf(tag: TransformTag): string | undefined {
  const { t1 = 0, t2 = 0, accel = 1 } = tag;
  const { args } = sourceOf(tag);
  const junk = args.slice(0, -1).find((arg) => !isNumber(arg));
  if (junk !== undefined) return `${show(junk)} in ${quote(tag)} is not a number`;
  if (tag.tags[0].name === "comment") {
    return `libass skips ${show(tag.tags[0].text)} in ${quote(tag)}: a comma or a backslash is missing`;
  }
  if (t2 !== 0 && t2 < t1)
    return `${quote(tag)} ends before it starts, so it does nothing until ${t1} ms and then jumps`;
  if (accel < 0) return `${quote(tag)} has a negative acceleration, so it starts far past its target`;
  const still = tag.tags.find(isStill);
  const isBare = still && definitionOf(still).easing !== undefined;
  return still && `\\t cannot animate ${isBare ? "a bare " : ""}${quote(still)}, so it holds for the whole line`;
}

const ownFaults = eachTag((tag) => {
  if (tag.name === "t") return faultOf(tag);
  if (tag.name !== "unknown" || wordOf(tag) !== "t") return undefined;
  return `libass skips ${quote(tag)}: \\t takes (t1,t2,accel,tags), where only the tags are needed`;
});

const depthOf = (tag: Tag): number => sourceOf(tag).text.split("(").length - sourceOf(tag).text.split(")").length;

/** In `\t(\clip(…)\fs40)` the clip's parenthesis closes the `\t`. */
const cutShort: Check = ({ parts }) =>
  parts.flatMap((part) => {
    const tags = part.type === "tags" ? part.tags : [];
    const closer = tags.findLastIndex((tag) => depthOf(tag) < 0);
    const at = tags.findIndex((tag, i) => i < closer && tag.name === "t" && depthOf(tag) > 0);
    // A second \t uses its own times wherever it stands.
    if (at < 0 || ["t", "comment"].includes(tags[at + 1].name)) return [];
    return `The first ")" ends a \\t, so ${quote(tags[at + 1]).replace(/\)$/, "")} is not animated. Put the \\clip last`;
  });

export const malformedTransform: Check = (subject) => [...ownFaults(subject), ...cutShort(subject)];
