import { SHORTHANDS, type StateKey } from "../../format/tags/state.ts";
import type { Tag } from "../../format/tags/tag.ts";

/** The values of a run that `\t` can change gradually. */
// biome-ignore format: grouped by kind
const GRADUAL: readonly StateKey[] = [
  "fs", "fscx", "fscy", "fsp", "frx", "fry", "frz", "fax", "fay", "xbord", "ybord", "xshad", "yshad", "blur", "be",
  "1c", "2c", "3c", "4c", "1a", "2a", "3a", "4a",
];

/** The values that `\r` restores. `style` stands for the style that bare tags go back to. */
export const RUN_SLOTS: readonly string[] = [...GRADUAL, "fn", "fe", "b", "i", "u", "s", "style"];

/** The slots that their first tag fills for good. */
export const FIRST_WINS: readonly string[] = ["position", "org", "alignment", "fade", "drawingClip"];

const SLOTS: Partial<Record<Tag["name"], readonly string[]>> = {
  ...SHORTHANDS,
  fsc: ["fscx", "fscy"],
  r: RUN_SLOTS,
  pos: ["position"],
  move: ["position"],
  an: ["alignment"],
  a: ["alignment"],
  fad: ["fade"],
  k: ["karaoke"],
  kf: ["karaoke"],
  ko: ["karaoke"],
  t: [],
  comment: [],
  unknown: [],
};

/** The values that a tag sets. Two tags compete when they share one, as `\pos` and `\move` or `\bord` and `\xbord`. */
export function slotsOf(tag: Tag): readonly string[] {
  if (tag.name === "clip" || tag.name === "iclip") return ["drawing" in tag ? "drawingClip" : "rectangleClip"];
  return SLOTS[tag.name] ?? [tag.name];
}

/** Whether two tags set a value in common. */
export function competes(a: Tag, b: Tag): boolean {
  const slots = slotsOf(b);
  return slotsOf(a).some((slot) => slots.includes(slot));
}

/** Whether `\t` eases this tag in. Any other tag inside a `\t` acts in full at all times. */
export function isGradual(tag: Tag): boolean {
  if (tag.name === "r" || tag.name === "fsc" || ("value" in tag && tag.value === null)) return false;
  return slotsOf(tag).some((slot) => slot === "rectangleClip" || GRADUAL.includes(slot as StateKey));
}

/** Whether a tag's result depends on the value before it. */
export function buildsOn(tag: Tag, isAnimated: boolean): boolean {
  return (isAnimated && isGradual(tag)) || ("relative" in tag && tag.relative === true);
}

/** Whether a tag changes how the text after it looks, rather than the whole line or its timing. */
export function isRunTag(tag: Tag): boolean {
  return RUN_SLOTS.includes(slotsOf(tag)[0]);
}
