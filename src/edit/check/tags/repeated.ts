import type { Tag } from "../../../format/tags/tag.ts";
import type { Check } from "../finding.ts";
import { hasKnownName, quote } from "./written.ts";

/** The tags of which only a line's first counts, by what they set. */
const SETS: Partial<Record<Tag["name"], string>> = {
  pos: "position",
  move: "position",
  org: "origin",
  an: "alignment",
  a: "alignment",
  fad: "fade",
  fade: "fade",
};

export const repeatedTag: Check = ({ tags }) => {
  const firsts = new Map<string, Tag>();
  const faults = new Map<string, string>();
  for (const tag of tags) {
    const what = "drawing" in tag ? "drawn clip" : SETS[tag.name];
    if (what === undefined || faults.has(what)) continue;
    const first = firsts.get(what);
    if (!first) firsts.set(what, tag);
    else if (hasKnownName(tag)) {
      faults.set(what, `${quote(tag)} has no effect: only a line's first ${what} counts, and that is ${quote(first)}`);
    }
  }
  return [...faults.values()];
};
