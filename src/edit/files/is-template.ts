import type { EventFields } from "../../format/event.ts";

/** Whether a line is code or a template of Aegisub's templater, whose text is not tags and words. */
export function isTemplate({ comment, effect }: EventFields): boolean {
  return comment && /^(?:template|code|mixin)\b/i.test(effect);
}
