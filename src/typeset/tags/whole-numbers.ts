import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import type { Tag } from "../../format/tags/tag.ts";

/** The whole part of a number as a tag would spell it, so that 114.99999999 is 115. */
export function wholePart(value: number): number {
  return Math.trunc(Math.round(value * 1e4) / 1e4) + 0;
}

/**
 * A copy of a tag with the whole numbers that libass would make of it. VSFilter reads fractions in these tags
 * otherwise: it rounds a rectangular clip's corners, where libass cuts them. Writing a copy rounds its times.
 */
export function inWholeNumbers(tag: Tag): Tag {
  if ((tag.name === "clip" || tag.name === "iclip") && "x1" in tag) {
    return { ...tag, x1: wholePart(tag.x1), y1: wholePart(tag.y1), x2: wholePart(tag.x2), y2: wholePart(tag.y2) };
  }
  if (tag.name === "be" && tag.value) return { ...tag, value: Math.round(tag.value) };
  if (tag.name === "pbo" && tag.value) return { ...tag, value: wholePart(tag.value) };
  if (isKaraokeTag(tag) && tag.value) return { ...tag, value: wholePart(tag.value * 10) / 10 };
  return { ...tag };
}
